import { checkPattern, dateCodecFor, dateKindOf } from '../binding/dates/index.js'
import { zoneOf } from '../binding/dates/zone.js'
import { Field, WrittenTypeCheck } from '../binding/field.js'
import { emittedTypeAt } from '../metadata/reflection.js'
import type { Site } from '../metadata/site.js'
import type { Class } from '../support/values.js'

/** Checks a date format while its class is being defined, as far as the property's type is known by then. */
export function checkFormat(
  { pattern, timezone }: { pattern?: string; timezone?: string },
  site: Site,
): void {
  if (timezone) zoneOf(timezone)
  if (!pattern) return
  const check = (type: unknown): void => {
    if (typeof type === 'function' && dateKindOf(type as Class)) dateCodecFor(type as Class, { pattern })
    else checkPattern(pattern)
  }
  check(site.recorded(Field)?.type ?? emittedTypeAt(site))
  // For a `@Field` above this decorator, which is yet to run.
  site.record(WrittenTypeCheck, check)
}
