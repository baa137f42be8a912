import type { DateTimeFormatter, DateTimeFormatterBuilder } from '@js-joda/core'
import type { Joda } from './joda.js'
import { namesPart, type PatternPart } from './names.js'

export interface PatternStyle {
  readonly locale: string
  readonly strict: boolean
  /** Read as `SimpleDateFormat` does: numbers of any width, names of any width and letter case. */
  readonly legacy: boolean
}

const TOKEN = /(?:'[^']*')+|p*([A-Za-z])\1*|[^]/g
const NAMES = /^(?:M{3,4}|L{3,4}|E{1,4}|a+)$/
const UNSUPPORTED = /^(?:[GYwWeczvOBFg]|[Qq]{3}|[MLE]{5})/
const NUMBER = /^[yMdDHhKkmsS]/

/** Throws on a pattern that is malformed, or that holds a letter which can't be served. */
export function compilePattern(joda: Joda, pattern: string, style: PatternStyle): DateTimeFormatter {
  const builder = new joda.DateTimeFormatterBuilder()
  if (style.legacy) builder.parseCaseInsensitive()
  const tokens = pattern.match(TOKEN) ?? []
  const isNumber = (token = ''): boolean => NUMBER.test(token) && !NAMES.test(token)
  tokens.forEach((token, index) => {
    if (UNSUPPORTED.test(token) || (style.legacy && token.startsWith('u')))
      throw new RangeError(`"${token}" is not supported`)
    if (NAMES.test(token)) return appendPart(builder, namesPart(joda, token, style.locale, style.legacy))
    if (style.legacy && /^[[\]{}#]$/.test(token)) return void builder.appendLiteral(token)
    // Numbers that touch are told apart by their widths.
    const anyWidth =
      style.legacy && isNumber(token) && !isNumber(tokens[index - 1]) && !isNumber(tokens[index + 1])
    if (anyWidth) builder.parseLenient()
    if (style.legacy && /^SS?$/.test(token)) appendMillis(joda, builder, token.length)
    else if (token === 'yyyy' && isNumber(tokens[index + 1])) builder.appendValue(joda.ChronoField.YEAR, 4)
    // A year of the era can't be resolved strictly without the era.
    else builder.appendPattern(token.startsWith('y') ? 'u'.repeat(token.length) : token)
    if (anyWidth) builder.parseStrict()
  })
  return builder.toFormatter(style.strict ? joda.ResolverStyle.STRICT : joda.ResolverStyle.SMART)
}

/** For `SimpleDateFormat`, `S` counts milliseconds, and is not a fraction. */
function appendMillis(
  { ChronoField, SignStyle }: Joda,
  builder: DateTimeFormatterBuilder,
  width: number,
): void {
  builder.appendValue(ChronoField.MILLI_OF_SECOND, width, Math.max(width, 3), SignStyle.NOT_NEGATIVE)
}

/** The way in that js-joda's own locale plugin uses. */
function appendPart(builder: DateTimeFormatterBuilder, part: PatternPart): void {
  ;(builder as unknown as { _appendInternal(part: PatternPart): void })._appendInternal(part)
}
