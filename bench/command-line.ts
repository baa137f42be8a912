function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

export function count(option: string, text: string, limit: number): number {
  const value = Number(text)
  return Number.isInteger(value) && value >= 1 && value <= limit
    ? value
    : fail(`--${option} takes a whole number from 1 to ${limit}, not "${text}".`)
}

/** The ones named, or all without `names`. */
export function pick<T extends { name: string }>(all: T[], names: string[] | undefined): T[] {
  const known = all.map(({ name }) => name).join(', ')
  return (
    names?.map(
      (name) => all.find((each) => each.name === name) ?? fail(`"${name}" is not one of ${known}.`),
    ) ?? all
  )
}
