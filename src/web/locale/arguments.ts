import type { ArgumentResolver } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { andThen } from '../../support/values.js'
import { localeOf, themeNameOf, timeZoneOf } from './access.js'
import { Locale } from './locale.js'
import { Theme } from './theme.js'
import { TimeZone } from './time-zone.js'

/** js-joda's `ZoneId`, known by its shape, since the application has its own copy. */
interface ZoneIdClass {
  of(id: string): unknown
  ofOffset: unknown
}

export const localeArguments: ArgumentResolver = ({ parameterType: type, annotations }) => {
  if (!annotations.isEmpty) return undefined
  if (type === Locale) return localeOf
  if (type === Intl.Locale)
    return (exchange) => andThen(localeOf(exchange), (locale) => new Intl.Locale(locale.toLanguageTag()))
  if (type === TimeZone) return timeZoneOf
  if (type === Theme) return (exchange) => andThen(themeNameOf(exchange), (name) => new Theme(name))
  if (!isZoneId(type)) return undefined
  checkZoneData(type)
  return (exchange) => andThen(timeZoneOf(exchange), ({ id }) => type.of(id))
}

function isZoneId(type: unknown): type is ZoneIdClass {
  return typeof type === 'function' && Object.hasOwn(type, 'ofOffset') && Object.hasOwn(type, 'systemDefault')
}

function checkZoneData(type: ZoneIdClass): void {
  try {
    type.of('Europe/Paris')
  } catch {
    throw new Problem(
      'SPRING_MISSING_PEER',
      'a ZoneId parameter needs the zone data of @js-joda/timezone.',
      "Install it and add import '@js-joda/timezone', or take a TimeZone.",
    )
  }
}
