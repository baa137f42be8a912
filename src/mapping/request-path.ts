import { MultiValueMap } from '../http/multi-value-map.js'

/** The path of a request, split and decoded. */
export interface RequestPath {
  readonly segments: readonly string[]
  /** What followed the `;` in each segment, still encoded. Absent when the path has no `;`. */
  readonly matrix?: readonly string[]
}

/** Where the path ends in a request target. Fastify's router ends it at `#` too. */
export function endOfPath(url: string): number {
  const query = url.indexOf('?')
  const end = query === -1 ? url.length : query
  const fragment = url.indexOf('#')
  return fragment !== -1 && fragment < end ? fragment : end
}

/** `undefined` when an escape in `path` is malformed. */
export function parseRequestPath(path: string): RequestPath | undefined {
  const values = split(path, '/', 1)
  const matrix = path.includes(';') ? values.map(() => '') : undefined
  matrix?.forEach((_, index) => {
    const segment = values[index] as string
    const at = segment.indexOf(';')
    if (at === -1) return
    matrix[index] = segment.slice(at + 1)
    values[index] = segment.slice(0, at)
  })
  if (!path.includes('%')) return { segments: values, matrix }
  try {
    matrix?.forEach(decodeURIComponent)
    return { segments: values.map(decodeURIComponent), matrix }
  } catch {
    return undefined
  }
}

const NEEDLESSLY_ESCAPED = /%(?:24|26|2B|2C|3A|3D|40)/g

/** The one spelling of a path: no matrix content, and no escape that it can do without. */
export function formatRequestPath(segments: readonly string[]): string {
  let path = ''
  for (const segment of segments) {
    path += /^[\w.~-]*$/.test(segment)
      ? `/${segment}`
      : `/${encodeURIComponent(segment).replace(NEEDLESSLY_ESCAPED, decodeURIComponent)}`
  }
  return path
}

/** Calls `visit` with each variable of a segment's `a=1,2;b`. Its values are still one text. */
function scanMatrix(text: string, visit: (name: string, values: string | undefined) => void): void {
  for (const pair of split(text, ';')) {
    const equals = pair.indexOf('=')
    if (equals === -1) visit(decode(pair), undefined)
    else if (equals < pair.length - 1) visit(decode(pair.slice(0, equals)), pair.slice(equals + 1))
  }
}

function addValues(values: string | undefined, into: string[]): string[] {
  for (const value of split(values ?? '', ',')) into.push(decode(value))
  return into
}

/** Adds the variables of one segment to `into`. */
export function parseMatrix(text: string, into: MultiValueMap = new MultiValueMap()): MultiValueMap {
  scanMatrix(text, (name, values) => {
    if (name.trim() !== '') into.addAll(name, addValues(values, []))
  })
  return into
}

/** The values of one variable of a segment. */
export function matrixValues(text: string, wanted: string): string[] | undefined {
  let found: string[] | undefined
  scanMatrix(text, (name, values) => {
    if (name === wanted) found = addValues(values, found ?? [])
  })
  return found
}

function decode(text: string): string {
  return text.includes('%') ? decodeURIComponent(text) : text
}

/** `String.prototype.split` calls into the runtime, which takes several times as long on short text. */
function split(text: string, separator: string, start = 0): string[] {
  const parts: string[] = []
  for (let end = text.indexOf(separator, start); end !== -1; end = text.indexOf(separator, start)) {
    parts.push(text.slice(start, end))
    start = end + 1
  }
  parts.push(text.slice(start))
  return parts
}
