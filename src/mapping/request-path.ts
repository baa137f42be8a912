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
  const raw = path.slice(1).split('/')
  const matrix = path.includes(';') ? raw.map((segment) => splitOnce(segment, ';')[1] ?? '') : undefined
  const values = matrix ? raw.map((segment) => splitOnce(segment, ';')[0]) : raw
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

/** Adds the variables of one segment's `a=1,2;b` to `into`. */
export function parseMatrix(text: string, into: MultiValueMap = new MultiValueMap()): MultiValueMap {
  for (const pair of text.split(';')) {
    const [encodedName, values] = splitOnce(pair, '=')
    const name = decode(encodedName)
    if (name.trim() === '') continue
    if (values === undefined) into.add(name, '')
    else if (values !== '') for (const value of values.split(',')) into.add(name, decode(value))
  }
  return into
}

function decode(text: string): string {
  return text.includes('%') ? decodeURIComponent(text) : text
}

function splitOnce(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator)
  return at === -1 ? [text] : [text.slice(0, at), text.slice(at + 1)]
}
