import type { FastifyReply, FastifyRequest } from 'fastify'
import { Problem } from '../../support/problem.js'
import type { MaybePromise } from '../../support/values.js'
import { acceptedLocales } from './accept-language.js'
import { Locale, toLocale } from './locale.js'
import { toTimeZone, type TimeZone } from './time-zone.js'

/** What a client has chosen. A part that is left out goes back to its default. */
export interface LocaleContext {
  readonly locale?: Locale | string
  readonly timeZone?: TimeZone | string
}

/**
 * Finds the locale of a request. Give one as the option `localeResolver`, or as a bean.
 * @example class ByHost extends LocaleResolver { resolveLocale(request: FastifyRequest) { return Locale.of(request.hostname.slice(0, 2)) } }
 */
export abstract class LocaleResolver {
  abstract resolveLocale(request: FastifyRequest): MaybePromise<Locale>

  /** `undefined` stands for the server's zone. */
  resolveTimeZone(_request: FastifyRequest): MaybePromise<TimeZone | undefined> {
    return undefined
  }

  /** Keeps `locale` for this client, from this request on, and forgets its time zone. `undefined` forgets both. */
  setLocale(
    request: FastifyRequest,
    reply: FastifyReply,
    locale: Locale | string | undefined,
  ): MaybePromise<void> {
    return this.setLocaleContext(request, reply, { locale })
  }

  /** Keeps a locale and a time zone for this client, from this request on. */
  setLocaleContext(_request: FastifyRequest, _reply: FastifyReply, _to: LocaleContext): MaybePromise<void> {
    throw new Problem(
      'SPRING_FIXED_RESOLVER',
      `${this.constructor.name} has nowhere to keep a locale.`,
      'Set the option localeResolver to a CookieLocaleResolver or a SessionLocaleResolver.',
    )
  }
}

export function headerLocales({ headers }: FastifyRequest): readonly Locale[] {
  return acceptedLocales(headers['accept-language'] ?? '')
}

export interface AcceptHeaderLocaleOptions {
  /** For a request without the header, or with no supported locale in it. */
  readonly defaultLocale?: Locale | string
  readonly supportedLocales?: readonly (Locale | string)[]
}

/**
 * Reads `Accept-Language`. This is the default resolver.
 * @example new AcceptHeaderLocaleResolver({ supportedLocales: ['en', 'de'], defaultLocale: 'en' })
 */
export class AcceptHeaderLocaleResolver extends LocaleResolver {
  readonly #default: Locale | undefined
  readonly #supported: readonly Locale[]

  constructor({ defaultLocale, supportedLocales = [] }: AcceptHeaderLocaleOptions = {}) {
    super()
    this.#default = defaultLocale === undefined ? undefined : toLocale(defaultLocale)
    this.#supported = supportedLocales.map(toLocale)
  }

  resolveLocale(request: FastifyRequest): Locale {
    if (this.#default && !request.headers['accept-language']?.trim()) return this.#default
    const sent = headerLocales(request)
    const wanted = sent.length > 0 ? sent : [Locale.getDefault()]
    const first = wanted[0] as Locale
    return this.#supported.length === 0 ? first : (this.#bestOf(wanted) ?? this.#default ?? first)
  }

  /** The first language that is supported, in the best country that is. */
  #bestOf(wanted: readonly Locale[]): Locale | undefined {
    let general: Locale | undefined
    for (const locale of wanted) {
      if (general && general.language !== locale.language) continue
      if (this.#supported.some((each) => each.equals(locale))) return locale
      general ??= this.#supported.find(({ language, country }) => !country && language === locale.language)
    }
    return general
  }
}

/**
 * Gives every request the same locale and time zone.
 * @example new FixedLocaleResolver('de-CH', 'Europe/Zurich')
 */
export class FixedLocaleResolver extends LocaleResolver {
  readonly #locale: Locale
  readonly #timeZone: TimeZone | undefined

  constructor(locale: Locale | string = Locale.getDefault(), timeZone?: TimeZone | string) {
    super()
    this.#locale = toLocale(locale)
    this.#timeZone = timeZone === undefined ? undefined : toTimeZone(timeZone)
  }

  resolveLocale(): Locale {
    return this.#locale
  }

  override resolveTimeZone(): TimeZone | undefined {
    return this.#timeZone
  }
}
