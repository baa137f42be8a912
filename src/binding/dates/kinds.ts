import type { Class } from '../../support/values.js'
import { date } from '../scalars.js'
import type { Type } from '../value-type.js'

const JODA_KINDS = [
  'Instant',
  'LocalDate',
  'LocalDateTime',
  'LocalTime',
  'MonthDay',
  'OffsetDateTime',
  'OffsetTime',
  'Year',
  'YearMonth',
  'ZonedDateTime',
] as const

export type JodaKind = (typeof JODA_KINDS)[number]
export type DateKind = JodaKind | 'Date'

/** A js-joda class, from whichever build the application imports. */
export interface JodaClass {
  parse(text: string): object
}

export function classOfType(type: Type | Class): Class | undefined {
  if (typeof type === 'function') return type
  return type === date ? Date : 'class' in type ? type.class : undefined
}

/** Which date or time class this is, if any. It loads nothing. */
export function dateKindOf(type: Type | Class): DateKind | undefined {
  const found = classOfType(type)
  if (found === Date) return 'Date'
  // Bundlers rename classes and may hold their own copy of js-joda, but each class's query keeps its name.
  const query = (found as { FROM?: { toString(): string } } | undefined)?.FROM?.toString()
  return JODA_KINDS.find((kind) => query === `${kind}.FROM`)
}
