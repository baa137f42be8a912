import { Problem } from '../../support/problem.js'
import type { Class } from '../../support/values.js'
import type { Codec } from '../formats/formatter.js'
import type { Type } from '../value-type.js'
import { isoCodec } from './iso-codec.js'
import { loadJoda, type Joda } from './joda.js'
import { classOfType, dateKindOf, type JodaClass } from './kinds.js'
import { patternCodec } from './pattern-codec.js'
import { compilePattern } from './pattern.js'
import { zoneOf } from './zone.js'

export interface DateFormat {
  /** Java's pattern letters. Without one, the ISO form. */
  readonly pattern?: string
  /** For text without an offset, and for printing. UTC for a `Date`, never the server's zone. */
  readonly timezone?: string
  /** The language of month and day names. English by default. */
  readonly locale?: string
  /** Refuses 30 February, which Java otherwise reads as the month's last day. */
  readonly strict?: boolean
}

/** `parse` throws on text that it can't read, blank text included. */
export type DateCodec = Codec

const SAMPLE = '2024-11-23T10:15:30Z'

/** `undefined` for anything but `Date` and js-joda's classes. Call it at start-up: a bad format is a `Problem`. */
export function dateCodecFor(type: Type | Class, format: DateFormat = {}): DateCodec | undefined {
  const kind = dateKindOf(type)
  if (kind === undefined) return undefined
  const { pattern, timezone, locale = 'en-US', strict = false } = format
  const target = classOfType(type) as unknown as JodaClass
  const zone = timezone ? zoneOf(timezone) : undefined
  if (!pattern) return isoCodec(kind, target, zone)
  const joda = loadJoda()
  const legacy = kind === 'Date'
  try {
    const formatter = compilePattern(joda, pattern, { locale: locale.replaceAll('_', '-'), strict, legacy })
    const codec = patternCodec(joda, kind, target, formatter, zone ?? (legacy ? zoneOf('UTC') : undefined))
    // Printing shows a pattern that asks for what the class doesn't hold.
    codec.print(legacy ? new Date(SAMPLE) : joda[kind].from(joda.ZonedDateTime.parse(SAMPLE)))
    return codec
  } catch (cause) {
    throw badPattern(pattern, kind, cause)
  }
}

/** Throws for a pattern that works for no date or time. Without js-joda, it can't tell. */
export function checkPattern(pattern: string): void {
  let joda: Joda
  try {
    joda = loadJoda()
  } catch {
    return
  }
  const failures = [true, false].flatMap((legacy) => {
    try {
      compilePattern(joda, pattern, { locale: 'en-US', strict: false, legacy })
      return []
    } catch (cause) {
      return [cause]
    }
  })
  if (failures.length === 2) throw badPattern(pattern, 'any date', failures[1])
}

function badPattern(pattern: string, kind: string, cause: unknown): Problem {
  return new Problem(
    'SPRING_BAD_FORMAT',
    `the pattern "${pattern}" doesn't work for ${kind}: ${(cause as Error).message}.`,
    "Use the letters y M d D E a H h K k m s S X x Z for what the class holds, and put other letters in 'quotes'.",
  )
}
