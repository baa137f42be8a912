// Jackson's default forms of dates and times. Each is turned into the ISO text that the type itself reads.
import { dateKindOf } from '../../binding/dates/index.js'
import { date } from '../../binding/scalars.js'
import { refuse } from '../../binding/value-type.js'
import type { Class } from '../../support/values.js'

export interface DateForms {
  /** For text that the class wouldn't take as it is. */
  readonly fromText?: (text: string) => string
  readonly fromNumber?: (text: string) => string
  /** For `[2024, 1, 2]`. */
  readonly fromParts?: (parts: readonly number[]) => string
  /** True when what is read is moved to UTC. */
  readonly isAdjusted?: boolean
  /** True when seconds are always written, and a fraction without its last zeros. */
  readonly hasClock?: boolean
}

const pad = (value: number | undefined, width = 2): string => String(value).padStart(width, '0')
const month = ([year, number]: readonly number[]): string => `${pad(year, 4)}-${pad(number)}`
const day = (parts: readonly number[]): string => `${month(parts)}-${pad(parts[2])}`
const time = ([hour, minute, second = 0, nano = 0]: readonly number[]): string =>
  `${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(nano, 9)}`

const sized = (min: number, max: number, join: typeof day) => (parts: readonly number[]) =>
  parts.length >= min && parts.length <= max ? join(parts) : refuse(`[${parts.join()}]`, 'a date or a time')

function fromEpochMillis(text: string, unit = 1): Date {
  const value = new Date(/^-?\d+$/.test(text) ? Number(text) * unit : NaN)
  return Number.isNaN(value.getTime()) ? refuse(text, 'a date') : value
}

function fromEpochSeconds(text: string): string {
  const decimal = /e/i.test(text) ? Number(text).toFixed(6) : text
  const [, whole, fraction = ''] = /^(-?\d{1,13})(?:\.(\d+))?$/.exec(decimal) ?? refuse(text, 'an instant')
  const nanos = BigInt(whole + fraction.padEnd(9, '0').slice(0, 9))
  const rest = ((nanos % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n
  const second = fromEpochMillis(String((nanos - rest) / 1_000_000n))
  return second.toISOString().replace('.000Z', `.${pad(Number(rest), 9)}Z`)
}

const INSTANT: DateForms = {
  fromNumber: fromEpochSeconds,
  fromText: (text) =>
    /^-?\d+(?:\.\d+)?$/.test(text) ? fromEpochSeconds(text) : text.replace(/([+-]\d\d)(\d\d)$/, '$1:$2'),
}

const FORMS = new Map<string, DateForms>([
  [
    'Instant',
    {
      ...INSTANT,
      fromText: (text) => inUtc(INSTANT.fromText?.(text) ?? text),
    },
  ],
  ['OffsetDateTime', { ...INSTANT, isAdjusted: true, hasClock: true }],
  ['ZonedDateTime', { ...INSTANT, isAdjusted: true, hasClock: true }],
  [
    'LocalDate',
    {
      fromText: (text) => text.replace(/T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?Z?$/, ''),
      fromNumber: (text) => fromEpochMillis(text, 86_400_000).toISOString().replace(/T.*/, ''),
      fromParts: sized(3, 3, day),
    },
  ],
  [
    'LocalDateTime',
    {
      fromText: (text) => text.replace(/Z$/, ''),
      fromParts: sized(5, 7, (parts) => `${day(parts)}T${time(parts.slice(3))}`),
      hasClock: true,
    },
  ],
  ['LocalTime', { fromParts: sized(2, 4, time), hasClock: true }],
  ['YearMonth', { fromParts: sized(2, 2, month) }],
  ['Duration', { fromNumber: (text) => `PT${text}S` }],
])

/** js-joda's `Instant` reads only `Z`. */
function inUtc(text: string): string {
  const [, clock, fraction = '', offset] = /^(.+:\d\d:\d\d)(\.\d+)?([+-]\d\d:\d\d)$/.exec(text) ?? []
  if (clock === undefined) return text
  return (date.parse(clock + offset) as Date).toISOString().replace('.000', fraction)
}

/** `undefined` for any class but js-joda's. */
export function jodaFormsOf(type: Class | undefined): DateForms | undefined {
  if (type === undefined) return undefined
  return FORMS.get(isDuration(type) ? 'Duration' : (dateKindOf(type) ?? ''))
}

export function isDuration(type: Class | undefined): boolean {
  return type !== undefined && 'ofNanos' in type && 'between' in type
}

const LOOSE_ISO = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/

/** Epoch milliseconds, ISO 8601 with UTC for a missing offset, or an HTTP date. */
export function parseDate(text: string): Date {
  if (/^-?\d+$/.test(text)) return fromEpochMillis(text)
  const [, calendar, clock = '00:00', hours = '+00', minutes = '00'] = LOOSE_ISO.exec(text) ?? []
  if (calendar !== undefined) return date.parse(`${calendar}T${clock}${hours}:${minutes}`) as Date
  const value = new Date(text)
  return value.toUTCString() === text && text.endsWith('GMT') ? value : refuse(text, 'a date')
}
