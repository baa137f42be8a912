import { Valid, Validated } from '../../binding/validation/constraint.js'
import { interpolate } from '../../binding/validation/messages.js'
import type { Exchange } from '../../handler/exchange.js'
import type { Parameter } from '../../handler/handler-method.js'
import { RequestState } from '../../handler/request-state.js'
import type { Setup } from '../../handler/setup.js'
import { andThen } from '../../support/values.js'
import { isConstrained } from '../validation/parameters.js'
import { localeOf, type Localization } from './access.js'
import { Locale } from './locale.js'
import { AcceptHeaderLocaleResolver, FixedLocaleResolver } from './locale-resolver.js'
import { CookieLocaleResolver } from './stored-locale.js'

const IMMEDIATE = [AcceptHeaderLocaleResolver, FixedLocaleResolver, CookieLocaleResolver]

const locales = new RequestState<Locale>()

/** Looks up each `{key}` of a constraint's message in the request's language. */
export function localizeConstraints({ localeResolver, messageSource }: Localization, setup: Setup): void {
  const immediate = IMMEDIATE.some((type) => localeResolver instanceof type)
  const localeFor = (exchange: Exchange): Locale =>
    immediate ? (localeOf(exchange) as Locale) : (locales.get(exchange.request.raw) ?? Locale.getDefault())
  setup.constraintMessages.interpolate = (template, context, exchange) =>
    interpolate(template, context, (key) => messageSource.resolveCode(key, localeFor(exchange)))
  if (immediate) return
  // Constraints can't wait for a locale, so it is fetched ahead: after the interceptors, which may change it.
  const before = (exchange: Exchange) =>
    andThen(localeOf(exchange), (locale) => void locales.set(exchange.request.raw, locale))
  setup.stages.push({
    phase: 'model',
    create: ({ methodParameters }) => (methodParameters.some(isValidated) ? { before } : undefined),
  })
}

function isValidated(parameter: Parameter): boolean {
  return parameter.annotations.has(Valid) || parameter.annotations.has(Validated) || isConstrained(parameter)
}
