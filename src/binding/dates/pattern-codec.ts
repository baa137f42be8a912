import type { DateTimeFormatter, TemporalAccessor, ZoneOffset } from '@js-joda/core'
import type { Codec } from '../formats/formatter.js'
import type { Joda } from './joda.js'
import type { DateKind, JodaClass } from './kinds.js'
import { offsetOfWallClock, type Zone } from './zone.js'

const MOMENTS: readonly DateKind[] = ['Date', 'Instant', 'OffsetDateTime', 'ZonedDateTime']

/** `zone` places text without an offset, and is where moments are printed. A `Date` always has one. */
export function patternCodec(
  joda: Joda,
  kind: DateKind,
  type: JodaClass,
  formatter: DateTimeFormatter,
  zone: Zone | undefined,
): Codec<object> {
  const { Instant, LocalDateTime, TemporalQueries, ZonedDateTime, ZoneOffset } = joda
  const offsetAt = (time: number): ZoneOffset => ZoneOffset.ofTotalSeconds(zone?.(time) ?? 0)

  function place(parsed: TemporalAccessor): TemporalAccessor {
    const local = kind === 'Date' ? completed(joda, parsed) : LocalDateTime.from(parsed)
    const given = parsed.query(TemporalQueries.zone())
    if (given) return local.atZone(given)
    if (!zone) throw new RangeError('The text has no offset')
    const wallClock = local.toEpochSecond(ZoneOffset.UTC) * 1000
    return local.atZone(ZoneOffset.ofTotalSeconds(offsetOfWallClock(zone, wallClock)))
  }

  function own(value: object): TemporalAccessor {
    const text = value instanceof Date ? value.toISOString() : (value as { toString(): string }).toString()
    if (kind !== 'Date' && kind !== 'Instant' && !(zone && MOMENTS.includes(kind)))
      return joda[kind].parse(text)
    const moment =
      kind === 'Date' || kind === 'Instant' ? Instant.parse(text) : ZonedDateTime.parse(text).toInstant()
    return moment.atZone(offsetAt(moment.toEpochMilli()))
  }

  return {
    parse(text) {
      const parsed = formatter.parse(text)
      if (kind === 'Date') return new Date(Instant.from(place(parsed)).toEpochMilli())
      return type.parse(joda[kind].from(MOMENTS.includes(kind) ? place(parsed) : parsed).toString())
    },
    print: (value) => formatter.format(own(value)),
  }
}

/** What a pattern leaves out of a `Date` is that of midnight on 1 January 1970. */
function completed({ ChronoField, LocalDate, LocalTime, TemporalQueries }: Joda, parsed: TemporalAccessor) {
  const read = (field: typeof ChronoField.YEAR, absent: number): number =>
    parsed.isSupported(field) ? parsed.getLong(field) : absent
  const day =
    parsed.query(TemporalQueries.localDate()) ??
    LocalDate.of(
      read(ChronoField.YEAR, 1970),
      read(ChronoField.MONTH_OF_YEAR, 1),
      read(ChronoField.DAY_OF_MONTH, 1),
    )
  const time =
    parsed.query(TemporalQueries.localTime()) ??
    LocalTime.of(
      read(ChronoField.HOUR_OF_DAY, read(ChronoField.HOUR_OF_AMPM, 0)),
      read(ChronoField.MINUTE_OF_HOUR, 0),
      read(ChronoField.SECOND_OF_MINUTE, 0),
      read(ChronoField.NANO_OF_SECOND, 0),
    )
  return day.atTime(time)
}
