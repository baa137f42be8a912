import { dateCodecFor } from '../../binding/dates/codec.js'
import { memoize } from '../../http/bounded-cache.js'
import type { Locale } from './locale.js'
import { TimeZone } from './time-zone.js'

type Print = (value: unknown, locale: Locale) => string

const STYLES = ['short', 'medium', 'long', 'full'] as const

/** The style of `{0,date,style}` or `{0,time,style}`. Dates are shown in the server's time zone, as in Java. */
export function compileDate(kind: 'date' | 'time' | 'both', written: string): Print {
  const style = STYLES.find((name) => name === (written.trim().toLowerCase() || 'medium'))
  if (!style) return compilePattern(written)
  const options = {
    dateStyle: kind === 'time' ? undefined : style,
    timeStyle: kind === 'date' ? undefined : style,
  }
  const formatOf = memoize((tag) => new Intl.DateTimeFormat([tag, 'en'], options))
  return (value, locale) => formatOf(locale.toLanguageTag()).format(toDate(value))
}

function compilePattern(pattern: string): Print {
  const timezone = TimeZone.getDefault().id
  const codecOf = memoize((locale) => dateCodecFor(Date, { pattern, timezone, locale }))
  return (value, locale) => codecOf(locale.toLanguageTag())?.print(toDate(value)) ?? ''
}

function toDate(value: unknown): Date {
  if (value instanceof Date || typeof value === 'number') return new Date(value)
  throw new TypeError(`A message formats an argument as a date, but was given a ${typeof value}`)
}
