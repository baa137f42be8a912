import { CommandError } from '../command-error.js'

/** Keys and indexes, from the root of a JSON value. */
export type Path = readonly (string | number)[]
export type FieldPattern = (path: Path) => boolean

const STEP = /(\.\.)?(?:\.?([^.[\]]+)|\[(\d+|\*)\]|\['([^']*)'\]|\["([^"]*)"\])/gy

interface Step {
  atAnyDepth: boolean
  /** Absent for `*`. */
  key: string | undefined
}

/** Reads `$.a[*].b`, `$..b` or `$['a.b']`. Without the `$`, it starts at any depth. */
export function fieldPattern(text: string): FieldPattern {
  const source = text.startsWith('$') ? text.slice(1) : `..${text}`
  const found = [...source.matchAll(STEP)]
  if (found.map(([whole]) => whole).join('') !== source)
    throw new CommandError(`--ignore ${text} is not a field. Write a name, or a path such as $.pets[*].id.`)
  const steps = found.map(([, descent, name, index, single, double]) => ({
    atAnyDepth: descent !== undefined,
    key: (name ?? index) === '*' ? undefined : (name ?? index ?? single ?? double),
  }))
  return (path) => matches(steps, path)
}

function matches(steps: Step[], path: Path): boolean {
  const [step, ...later] = steps
  if (!step || path.length === 0) return !step && path.length === 0
  const fits = step.key === undefined || step.key === String(path[0])
  return (fits && matches(later, path.slice(1))) || (step.atAnyDepth && matches(steps, path.slice(1)))
}

export function printPath(path: Path): string {
  const step = (key: string | number) =>
    typeof key === 'string' && /^[\p{L}_][\p{L}\d_-]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
  return `$${path.map(step).join('')}`
}
