import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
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
}

interface Call {
  readonly request: FastifyRequest
  readonly reply: FastifyReply
}

export const LOCALIZATION = Symbol('localization')

export const DEFAULTS: Localization = {
  localeResolver: new AcceptHeaderLocaleResolver(),
  themeResolver: new FixedThemeResolver(),
  messageSource: emptyMessageSource,
}

export function localizationOf(scope: FastifyInstance): Localization {
  return (scope as { [LOCALIZATION]?: Localization })[LOCALIZATION] ?? DEFAULTS
}

export function localeOf({ request, reply }: Call): MaybePromise<Locale> {
  return localizationOf(request.server).localeResolver.resolveLocale(request, reply)
}

export function timeZoneOf({ request, reply }: Call): MaybePromise<TimeZone> {
  const zone = localizationOf(request.server).localeResolver.resolveTimeZone(request, reply)
  return andThen(zone, (found) => found ?? TimeZone.getDefault())
}

export function themeNameOf({ request, reply }: Call): MaybePromise<string> {
  return localizationOf(request.server).themeResolver.resolveThemeName(request, reply)
}

/** Without the option or a bean, a source that has only the default messages of errors. */
export function messageSourceOf(setup: Setup): MessageSource {
  return localizationOf(setup.scope).messageSource
}
