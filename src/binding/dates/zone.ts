import { Problem } from '../../support/problem.js'

/** A time zone's offset from UTC, in seconds, at a time in epoch milliseconds. */
export type Zone = (time: number) => number

const FIXED = /^(?:Z|(?:UTC|GMT)?(?:([+-])([01]?\d)(?::?([0-5]\d)(?::([0-5]\d))?)?)?)$/
const DAY = 86_400_000

function fixedOffset(name: string): number | undefined {
  const [matched, sign, hours = 0, minutes = 0, seconds = 0] = FIXED.exec(name) ?? []
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  if (!matched || size > 18 * 3600) return undefined
  return sign === '-' ? 0 - size : size
}

/** Reads `UTC`, `GMT+8`, `-05:00` or `Europe/Paris`. Node's own zone data serves, so js-joda needs none. */
export function zoneOf(name: string): Zone {
  const fixed = fixedOffset(name)
  if (fixed !== undefined) return () => fixed
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' })
    return (time) => fixedOffset(format.format(time).replace(/.* /, '')) ?? 0
  } catch {
    const fix = 'Write one such as UTC, GMT+8 or Europe/Paris.'
    throw new Problem('SPRING_BAD_FORMAT', `"${name}" is not a time zone.`, fix)
  }
}

/** The offset under which clocks in `zone` show `wallClock`. Around a change, the one before it, as in Java. */
export function offsetOfWallClock(zone: Zone, wallClock: number): number {
  const offsets = [zone(wallClock - DAY), zone(wallClock + DAY)] as const
  return offsets.find((offset) => zone(wallClock - offset * 1000) === offset) ?? offsets[0]
}
