import type { Mime } from './mime-parser.js'

export { formatMime, InvalidMediaTypeException, parseMime, type Mime } from './mime-parser.js'

export const ALL: Mime = { type: '*', subtype: '*', parameters: new Map(), quality: 1 }

function hasWildcardSubtype({ subtype }: Mime): boolean {
  return subtype === '*' || subtype.startsWith('*+')
}

function suffixOf({ subtype }: Mime): string | undefined {
  const plus = subtype.lastIndexOf('+')
  return plus < 0 ? undefined : subtype.slice(plus + 1)
}

export function isConcrete(mime: Mime): boolean {
  return mime.type !== '*' && !hasWildcardSubtype(mime)
}

/** Equal in type and subtype, whatever the parameters. */
export function sameMime(a: Mime, b: Mime): boolean {
  return a.type === b.type && a.subtype === b.subtype
}

/** `text/*` includes `text/plain`, and `application/*+json` includes `application/problem+json`. */
export function includesMime(range: Mime, other: Mime): boolean {
  if (range.type === '*') return true
  if (range.type !== other.type) return false
  if (range.subtype === '*' || range.subtype === other.subtype) return true
  return hasWildcardSubtype(range) && suffixOf(range) === suffixOf(other)
}

/** Either includes the other. Beyond that, `application/*+json` is compatible with `application/json`. */
export function compatibleMime(a: Mime, b: Mime): boolean {
  return includesMime(a, b) || includesMime(b, a) || namesSuffix(a, b) || namesSuffix(b, a)
}

function namesSuffix(range: Mime, other: Mime): boolean {
  return range.type === other.type && hasWildcardSubtype(range) && suffixOf(range) === other.subtype
}

/** Negative when `a` is the more specific, positive when `b` is. The order is partial. */
export function compareSpecificity(a: Mime, b: Mime): number {
  return (
    b.quality - a.quality ||
    wildcardCount(a) - wildcardCount(b) ||
    (sameMime(a, b) ? parameterCount(b) - parameterCount(a) : 0)
  )
}

function wildcardCount(mime: Mime): number {
  return mime.type === '*' ? 2 : hasWildcardSubtype(mime) ? 1 : 0
}

function parameterCount(mime: Mime): number {
  return mime.parameters.size + (mime.quality === 1 && mime.writtenFullQuality ? 1 : 0)
}

/**
 * Sorts in place, most specific first, and returns the list. An entry moves only past neighbours that it
 * beats: `Array.sort` needs a total order, and would not arrive at Spring's.
 */
export function sortBySpecificity<T extends Mime>(list: T[]): T[] {
  list.forEach((mime, index) => {
    let at = index
    for (; at > 0 && compareSpecificity(mime, list[at - 1]!) < 0; at--) list[at] = list[at - 1]!
    list[at] = mime
  })
  return list
}
