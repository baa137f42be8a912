import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Cookies } from '../../handler/cookies.js'
import type { Setup } from '../../handler/setup.js'
import { andThen, type MaybePromise } from '../../support/values.js'
import type { Locale } from './locale.js'
import { AcceptHeaderLocaleResolver, type LocaleResolver } from './locale-resolver.js'
import { emptyMessageSource, type MessageSource } from './message-source.js'
import { FixedThemeResolver, type ThemeResolver } from './theme.js'
import { TimeZone } from './time-zone.js'

/** What one registration has settled on. */
export interface Localization {
  readonly localeResolver: LocaleResolver
  readonly themeResolver: ThemeResolver
  readonly messageSource: MessageSource
  readonly parseCookies: (header: string) => Cookies
}

interface Call {
  readonly request: FastifyRequest
}

export const LOCALIZATION = Symbol('localization')

export const DEFAULTS: Localization = {
  localeResolver: new AcceptHeaderLocaleResolver(),
  themeResolver: new FixedThemeResolver(),
  messageSource: emptyMessageSource,
  parseCookies: () => ({}),
}

export function localizationOf(scope: FastifyInstance): Localization {
  return (scope as { [LOCALIZATION]?: Localization })[LOCALIZATION] ?? DEFAULTS
}

export function localeOf({ request }: Call): MaybePromise<Locale> {
  return localizationOf(request.server).localeResolver.resolveLocale(request)
}

export function timeZoneOf({ request }: Call): MaybePromise<TimeZone> {
  const zone = localizationOf(request.server).localeResolver.resolveTimeZone(request)
  return andThen(zone, (found) => found ?? TimeZone.getDefault())
}

export function themeNameOf({ request }: Call): MaybePromise<string> {
  return localizationOf(request.server).themeResolver.resolveThemeName(request)
}

/** Without the option or a bean, a source that has only the default messages of errors. */
export function messageSourceOf(setup: Setup): MessageSource {
  return localizationOf(setup.scope).messageSource
}
