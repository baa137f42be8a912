import type { FastifyReply, FastifyRequest } from 'fastify'
import { memoize } from '../../http/bounded-cache.js'
import { is } from '../../support/shape.js'
import { andThen, type MaybePromise } from '../../support/values.js'
import {
  checkOptions,
  ChoiceCookie,
  COOKIE_OPTIONS,
  readSession,
  writeSession,
  type ChoiceCookieOptions,
} from './choice-store.js'
import { Locale, toLocale } from './locale.js'
import { headerLocales, LocaleResolver, type LocaleContext } from './locale-resolver.js'
import { TimeZone, toTimeZone } from './time-zone.js'

export interface LocaleDefaults {
  /** Until the client has chosen. Without one, `Accept-Language` counts. */
  readonly defaultLocale?: Locale | string
  /** Until the client has chosen. Without one, the server's zone counts. */
  readonly defaultTimeZone?: TimeZone | string
}

const DEFAULTS = { defaultLocale: is.anything, defaultTimeZone: is.anything }
const PACKAGE = 'org.springframework.web.servlet.i18n'

/** A stored value that can't be read counts as none, so that it never locks a client out. */
function lenient<T>(parse: (text: string) => T): (text: string | undefined) => T | undefined {
  const read = memoize((text) => {
    try {
      return parse(text)
    } catch {
      return undefined
    }
  })
  return (text) => (text && text !== '-' ? read(text) : undefined)
}

const readLocale = lenient((text) => Locale.parse(text))
const readZone = lenient((text) => new TimeZone(text))

class Choices {
  readonly #locale: Locale | undefined
  readonly #zone: TimeZone | undefined

  constructor({ defaultLocale, defaultTimeZone }: LocaleDefaults) {
    this.#locale = defaultLocale === undefined ? undefined : toLocale(defaultLocale)
    this.#zone = defaultTimeZone === undefined ? undefined : toTimeZone(defaultTimeZone)
  }

  locale(stored: string | undefined, request: FastifyRequest): Locale {
    return readLocale(stored) ?? this.#locale ?? headerLocales(request)[0] ?? Locale.getDefault()
  }

  zone(stored: string | undefined): TimeZone | undefined {
    return readZone(stored) ?? this.#zone
  }
}

/**
 * Keeps a client's locale and time zone in a cookie, in the form that Spring writes.
 * @example new CookieLocaleResolver({ cookieName: 'lang', defaultLocale: 'en' })
 */
export class CookieLocaleResolver extends LocaleResolver {
  readonly #cookie: ChoiceCookie
  readonly #choices: Choices

  constructor(options: LocaleDefaults & ChoiceCookieOptions = {}) {
    super()
    checkOptions('CookieLocaleResolver', options, { ...DEFAULTS, ...COOKIE_OPTIONS })
    this.#cookie = new ChoiceCookie(`${PACKAGE}.CookieLocaleResolver.LOCALE`, options)
    this.#choices = new Choices(options)
  }

  resolveLocale(request: FastifyRequest): Locale {
    return this.#choices.locale(this.#cookie.read(request)?.split('/', 1)[0], request)
  }

  override resolveTimeZone(request: FastifyRequest): TimeZone | undefined {
    return this.#choices.zone(this.#cookie.read(request)?.replace(/^[^/]*.?/, ''))
  }

  override setLocaleContext(request: FastifyRequest, reply: FastifyReply, to: LocaleContext): void {
    const tag = to.locale ? toLocale(to.locale).toLanguageTag() : undefined
    this.#cookie.write(request, reply, to.timeZone ? `${tag ?? '-'}/${toTimeZone(to.timeZone).id}` : tag)
  }
}

const LOCALE = `${PACKAGE}.SessionLocaleResolver.LOCALE`
const TIME_ZONE = `${PACKAGE}.SessionLocaleResolver.TIME_ZONE`

/**
 * Keeps a client's locale and time zone in its session. Only a choice starts one.
 * @example new SessionLocaleResolver({ defaultLocale: 'en' })
 */
export class SessionLocaleResolver extends LocaleResolver {
  readonly #choices: Choices

  constructor(options: LocaleDefaults = {}) {
    super()
    checkOptions('SessionLocaleResolver', options, DEFAULTS)
    this.#choices = new Choices(options)
  }

  resolveLocale(request: FastifyRequest): MaybePromise<Locale> {
    return andThen(readSession(request, LOCALE), (stored) => this.#choices.locale(stored, request))
  }

  override resolveTimeZone(request: FastifyRequest): MaybePromise<TimeZone | undefined> {
    return andThen(readSession(request, TIME_ZONE), (stored) => this.#choices.zone(stored))
  }

  override setLocaleContext(
    request: FastifyRequest,
    _reply: FastifyReply,
    to: LocaleContext,
  ): MaybePromise<void> {
    return writeSession(request, {
      [LOCALE]: to.locale ? toLocale(to.locale).toString() : undefined,
      [TIME_ZONE]: to.timeZone ? toTimeZone(to.timeZone).id : undefined,
    })
  }
}
