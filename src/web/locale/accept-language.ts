import { memoize } from '../../http/bounded-cache.js'
import { Locale } from './locale.js'

export const MAX_LANGUAGES = 50

const ENTRY = /^([\w!#$%&'*+.^`|~-]+)(?:\s*;\s*q\s*=\s*([01](?:\.\d*)?))?$/

/** The locales of an `Accept-Language` header, the most wanted first. Malformed entries are skipped. */
export const acceptedLocales = memoize((header): readonly Locale[] =>
  header
    .split(',', MAX_LANGUAGES)
    .flatMap((entry) => {
      const [, tag, weight = '1'] = ENTRY.exec(entry.trim()) ?? []
      const quality = Number(weight.slice(0, 5))
      return tag !== undefined && quality > 0 && quality <= 1 ? [{ tag, quality }] : []
    })
    .sort((first, second) => second.quality - first.quality)
    .map(({ tag }) => Locale.forLanguageTag(tag)),
)
