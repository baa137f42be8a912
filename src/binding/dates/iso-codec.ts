import type { Codec } from '../formats/formatter.js'
import { date } from '../scalars.js'
import { refuse } from '../value-type.js'
import type { DateKind, JodaClass, JodaKind } from './kinds.js'
import type { Zone } from './zone.js'

const WITH_SECONDS: readonly JodaKind[] = ['LocalDateTime', 'LocalTime', 'OffsetDateTime', 'ZonedDateTime']
const TIME = /((?:^|T)\d\d:\d\d)(:\d\d)?(\.\d+)?/

/** Java's `ISO_LOCAL_TIME` always has seconds and never a trailing zero. `toString` differs in both. */
export function withSeconds(text: string): string {
  return text.replace(TIME, (_, start: string, seconds = ':00', fraction: string = '') => {
    return `${start}${seconds}${fraction.replace(/\.?0+$/, '')}`
  })
}

function printDate(value: Date, zone: Zone | undefined): string {
  const minutes = Math.trunc((zone?.(value.getTime()) ?? 0) / 60)
  if (minutes === 0) return value.toISOString()
  const size = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)
  const shifted = new Date(value.getTime() + minutes * 60_000).toISOString()
  return shifted.replace('Z', `${minutes < 0 ? '-' : '+'}${size}`)
}

/** The ISO forms as Jackson writes them. It needs no more of js-joda than the class itself. */
export function isoCodec(kind: DateKind, type: JodaClass, zone: Zone | undefined): Codec<object> {
  if (kind === 'Date')
    return {
      parse: (text) => date.parse(text) ?? refuse(text, 'a date'),
      print: (value) => printDate(value as Date, zone),
    }
  const hasSeconds = WITH_SECONDS.includes(kind)
  return {
    parse: (text) => type.parse(text),
    print(value: { toString(): string }) {
      return hasSeconds ? withSeconds(value.toString()).replace(/\[.*/, '') : value.toString()
    },
  }
}
