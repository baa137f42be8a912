import { memoize } from './bounded-cache.js'
import { ALL, InvalidMediaTypeException, parseMime, sortBySpecificity, type Mime } from './mime.js'
import { splitUnquoted } from './syntax.js'

export const MAX_ACCEPT_ENTRIES = 50

const ANYTHING: readonly Mime[] = [ALL]

const parseRanges = memoize((header): readonly Mime[] => {
  const entries = splitUnquoted(header, ',')
  if (entries.length > MAX_ACCEPT_ENTRIES) {
    throw new InvalidMediaTypeException(header, `more than ${MAX_ACCEPT_ENTRIES} media types are listed`)
  }
  return entries.length === 0 ? ANYTHING : sortBySpecificity(entries.map(parseMime))
})

/** The acceptable ranges, best first. The array is shared between requests. */
export function parseAccept(header: string | undefined): readonly Mime[] {
  return header === undefined || header === '*/*' ? ANYTHING : parseRanges(header)
}

export const parseContentType: (header: string) => Mime = memoize(parseMime)
