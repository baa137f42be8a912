import { memoize } from './bounded-cache.js'
import { ALL, parseMime, sortBySpecificity, type Mime } from './mime.js'
import { splitUnquoted } from './syntax.js'

const ANYTHING: readonly Mime[] = [ALL]

const parseRanges = memoize((header): readonly Mime[] => {
  const entries = splitUnquoted(header, ',')
  return entries.length === 0 ? ANYTHING : sortBySpecificity(entries.map(parseMime))
})

/** The acceptable ranges, best first. The array is shared between requests. */
export function parseAccept(header: string | undefined): readonly Mime[] {
  return header === undefined || header === '*/*' ? ANYTHING : parseRanges(header)
}

/** The header, or else the reason why it is too long. That is no media type, so every reader refuses it as malformed. */
export function limitAccept(header: string | undefined, limit: number): string | undefined {
  if (header === undefined) return undefined
  let commas = 0
  for (let at = header.indexOf(','); at !== -1; at = header.indexOf(',', at + 1)) commas++
  if (commas < limit || splitUnquoted(header, ',').length <= limit) return header
  return `Accept lists more than ${limit} media types (limits.acceptEntries)`
}

export const parseContentType: (header: string) => Mime = memoize(parseMime)
