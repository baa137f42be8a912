import type { TemporalField } from '@js-joda/core'
import type { Joda } from './joda.js'

interface PrintContext {
  getValue(field: TemporalField): number | null
}

interface ParseContext {
  isCaseSensitive(): boolean
  setParsedField(field: TemporalField, value: number, start: number, end: number): number
}

/** One part of a js-joda formatter. A parse gives the next position, or the complement of where it failed. */
export interface PatternPart {
  print(context: PrintContext, output: { append(text: string): unknown }): boolean
  parse(context: ParseContext, text: string, position: number): number
}

/** Month names, day names and AM/PM, which js-joda's core lacks. `letters` is such as `MMM`, `EEEE` or `a`. */
export function namesPart(
  { ChronoField }: Joda,
  letters: string,
  locale: string,
  anyWidth: boolean,
): PatternPart {
  const width = letters.length >= 4 ? 'long' : 'short'
  const widths = anyWidth ? ([width, 'long', 'short'] as const) : ([width] as const)
  if (letters.startsWith('a')) {
    const halves = names(locale, { hour: 'numeric', hour12: true }, 'dayPeriod', 2, (n) => [0, 1, n * 12])
    return part(ChronoField.AMPM_OF_DAY, 0, [halves])
  }
  if (letters.startsWith('E')) {
    const days = widths.map((weekday) => names(locale, { weekday }, 'weekday', 7, (n) => [0, n + 1]))
    return part(ChronoField.DAY_OF_WEEK, 1, days)
  }
  // Some languages inflect a month's name beside a day.
  const day = letters.startsWith('M') ? 'numeric' : undefined
  const months = widths.map((month) => {
    const beside = names(locale, { month, day }, 'month', 12, (n) => [n, 1])
    return /^\d+$/.test(beside[0] ?? '') ? names(locale, { month }, undefined, 12, (n) => [n, 1]) : beside
  })
  return part(ChronoField.MONTH_OF_YEAR, 1, months)
}

function names(
  locale: string,
  options: Intl.DateTimeFormatOptions,
  type: Intl.DateTimeFormatPartTypes | undefined,
  length: number,
  moment: (index: number) => [month: number, day: number, hour?: number],
): string[] {
  const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' })
  return Array.from({ length }, (_, index) => {
    // 2024 began on a Monday.
    const time = Date.UTC(2024, ...moment(index))
    return format.formatToParts(time).find((each) => each.type === type)?.value ?? format.format(time)
  })
}

/** Prints from the first of `lists`, and reads from any. */
function part(field: TemporalField, first: number, lists: readonly (readonly string[])[]): PatternPart {
  const longestFirst = lists
    .flatMap((list) => list.map((name, index) => ({ name, value: first + index })))
    .sort((a, b) => b.name.length - a.name.length)
  return {
    print(context, output) {
      const value = context.getValue(field)
      if (value !== null) output.append(lists[0]?.[value - first] ?? '')
      return value !== null
    },
    parse(context, text, position) {
      const fold = (each: string): string => (context.isCaseSensitive() ? each : each.toLowerCase())
      const found = longestFirst.find(
        ({ name }) => fold(text.slice(position, position + name.length)) === fold(name),
      )
      return found
        ? context.setParsedField(field, found.value, position, position + found.name.length)
        : ~position
    },
  }
}
