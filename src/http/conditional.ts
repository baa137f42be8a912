import { parseHttpDate } from './http-date.js'

type HeaderValue = string | string[] | undefined

// Whatever stands between a tag and the next comma is skipped.
const LISTED_TAG = /(\*|(?:W\/)?"[^"]*")[^,]*/g

/** Puts an entity tag in quotes unless it has them. */
export function quoteETag(tag: string): string {
  return /^(?:W\/)?"/.test(tag) && tag.endsWith('"') ? tag : `"${tag}"`
}

/**
 * The status that replaces the response, if any. As in Spring, the first header that applies decides
 * alone, and GET and HEAD ignore `If-Match` and `If-None-Match: *`.
 */
export function evaluatePreconditions(
  method: string,
  requestHeaders: Readonly<Record<string, HeaderValue>>,
  etag: string | undefined,
  lastModifiedMs: number | undefined,
): 304 | 412 | undefined {
  const reads = method === 'GET' || method === 'HEAD'
  const unchanged = reads ? 304 : 412
  const current = etag ? quoteETag(etag) : undefined

  const ifMatch = requestHeaders['if-match']
  if (ifMatch !== undefined && !reads) {
    const holds = current && listedTags(ifMatch).some((tag) => tag === '*' || strongMatch(tag, current))
    return holds ? undefined : 412
  }

  const changed = changedSince(requestHeaders['if-unmodified-since'], lastModifiedMs)
  if (changed !== undefined) return changed ? 412 : undefined

  const ifNoneMatch = requestHeaders['if-none-match']
  if (ifNoneMatch !== undefined) {
    const known =
      current && listedTags(ifNoneMatch).some((tag) => (tag === '*' ? !reads : weakMatch(tag, current)))
    return known ? unchanged : undefined
  }

  return changedSince(requestHeaders['if-modified-since'], lastModifiedMs) === false ? unchanged : undefined
}

function listedTags(header: string | string[]): string[] {
  return Array.from(String(header).matchAll(LISTED_TAG), (match) => match[1]!)
}

function strongMatch(a: string, b: string): boolean {
  return a === b && !a.startsWith('W/')
}

function weakMatch(a: string, b: string): boolean {
  return a === b || a === `W/${b}` || b === `W/${a}`
}

/** Nothing when either date is unknown. HTTP dates have whole seconds. */
function changedSince(header: HeaderValue, lastModifiedMs: number | undefined): boolean | undefined {
  if (header === undefined || lastModifiedMs === undefined || !(lastModifiedMs >= 0)) return undefined
  const since = parseHttpDate(Array.isArray(header) ? header[0] : header)
  return since === undefined ? undefined : Math.floor(lastModifiedMs / 1000) * 1000 > since
}
