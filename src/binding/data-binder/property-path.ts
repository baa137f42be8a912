import { ResponseStatusException } from '../../http/index.js'

/** A property's name, or what stood between brackets. */
export interface Step {
  readonly text: string
  readonly isKey: boolean
}

/** 400: a field names a place that can't exist. */
export class InvalidPropertyException extends ResponseStatusException {
  constructor(
    readonly propertyName: string,
    reason: string,
  ) {
    super(400, `Invalid property ${JSON.stringify(propertyName.slice(0, 100))}: ${reason}`)
  }
}

/** The steps of a path such as `lines[0].qty` or `extras['a.b']`. `undefined` when it is malformed. */
export function parsePath(path: string, maxDepth: number): Step[] | undefined {
  const steps: Step[] = []
  for (let at = 0; at < path.length;) {
    if (steps.length >= maxDepth)
      throw new InvalidPropertyException(path, `it is nested deeper than ${maxDepth} (limits.depth)`)
    const isKey = at > 0 && path[at] === '['
    if (!isKey && at > 0 && path[at] !== '.') return undefined
    const start = at === 0 ? 0 : at + 1
    const end = isKey ? endOfKey(path, start) : endOfName(path, start)
    if (isKey ? end === -1 : end === start) return undefined
    const text = path.slice(start, end)
    steps.push({ text: isKey ? unquote(text) : text, isKey })
    at = isKey ? end + 1 : end
  }
  return steps.length > 0 ? steps : undefined
}

export function formatPath(steps: readonly Step[]): string {
  return steps.map(({ text, isKey }, index) => (isKey ? `[${text}]` : index > 0 ? `.${text}` : text)).join('')
}

function endOfName(path: string, start: number): number {
  let end = start
  while (end < path.length && !'.[]'.includes(path.charAt(end))) end++
  return end
}

/** A key may hold brackets of its own, in pairs. */
function endOfKey(path: string, start: number): number {
  for (let end = start, open = 1; end < path.length; end++) {
    if (path[end] === '[') open++
    else if (path[end] === ']' && --open === 0) return end
  }
  return -1
}

function unquote(key: string): string {
  const isQuoted = key.length > 1 && (key[0] === "'" || key[0] === '"') && key.at(-1) === key[0]
  return isQuoted ? key.slice(1, -1) : key
}
