const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g

/** One spelling for each JSON value: keys sorted, integers exact. `undefined` when the text is not JSON. */
export function canonicalJson(text: string): string | undefined {
  try {
    JSON.parse(text)
  } catch {
    return undefined
  }
  // Numbers travel through JSON.parse as tagged strings, since it would round the big ones.
  const tagged = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') ? `"s${token.slice(1)}` : `"n${canonicalNumber(token)}"`,
  )
  return print(JSON.parse(tagged))
}

function canonicalNumber(token: string): string {
  if (/^-?\d+$/.test(token)) return BigInt(token).toString()
  const value = Number(token)
  return Number.isInteger(value) ? BigInt(value).toString() : String(value)
}

function print(value: unknown): string {
  if (typeof value === 'string')
    return value.startsWith('n') ? value.slice(1) : JSON.stringify(value.slice(1))
  if (Array.isArray(value)) return `[${value.map(print).join(',')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const members = Object.entries(value).map(([key, member]) => `${print(key)}:${print(member)}`)
  return `{${members.sort().join(',')}}`
}
