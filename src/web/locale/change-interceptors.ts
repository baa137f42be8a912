import type { FastifyReply, FastifyRequest } from 'fastify'
import { Incoming } from '../../handler/incoming.js'
import { ResponseStatusException } from '../../http/index.js'
import { is } from '../../support/shape.js'
import { andThen, toArray, type MaybePromise, type OneOrMany } from '../../support/values.js'
import { localizationOf } from './access.js'
import { checkOptions } from './choice-store.js'
import { Locale } from './locale.js'
import { THEME_NAME, THEME_NAME_RULE } from './theme.js'

export interface LocaleChangeOptions {
  /** Default: `locale`. */
  readonly paramName?: string
  /** The methods that may change it. Default: all. */
  readonly httpMethods?: OneOrMany<string>
  /** Goes on with the locale as it was, in place of answering 400. */
  readonly ignoreInvalidLocale?: boolean
}

/**
 * Lets a parameter such as `?locale=de` change the client's locale. An empty one goes back to the default.
 * @example interceptors: [{ interceptor: new LocaleChangeInterceptor({ paramName: 'lang' }) }]
 */
export class LocaleChangeInterceptor {
  readonly readsParameters = true
  readonly #paramName: string
  readonly #methods: readonly string[]
  readonly #isLenient: boolean

  constructor(options: LocaleChangeOptions = {}) {
    const shape = { paramName: is.string, httpMethods: is.strings, ignoreInvalidLocale: is.boolean }
    checkOptions('LocaleChangeInterceptor', options, shape)
    this.#paramName = options.paramName ?? 'locale'
    this.#methods = toArray(options.httpMethods).map((method) => method.toUpperCase())
    this.#isLenient = options.ignoreInvalidLocale ?? false
  }

  preHandle(request: FastifyRequest, reply: FastifyReply): MaybePromise<boolean> {
    if (this.#methods.length > 0 && !this.#methods.includes(request.method)) return true
    const value = Incoming.of(request.raw).fields.first(this.#paramName)
    if (value === undefined) return true
    let locale: Locale | undefined
    try {
      locale = value === '' ? undefined : Locale.parse(value)
    } catch (error) {
      if (this.#isLenient) return true
      throw badChoice(this.#paramName, (error as Error).message)
    }
    return andThen(
      localizationOf(request.server).localeResolver.setLocale(request, reply, locale),
      () => true,
    )
  }
}

/** Lets a parameter such as `?theme=dark` change the client's theme. An empty one goes back to the default. */
export class ThemeChangeInterceptor {
  readonly readsParameters = true
  readonly #paramName: string

  constructor(options: { readonly paramName?: string } = {}) {
    checkOptions('ThemeChangeInterceptor', options, { paramName: is.string })
    this.#paramName = options.paramName ?? 'theme'
  }

  preHandle(request: FastifyRequest, reply: FastifyReply): MaybePromise<boolean> {
    const name = Incoming.of(request.raw).fields.first(this.#paramName)
    if (name === undefined) return true
    if (name && !THEME_NAME.test(name)) throw badChoice(this.#paramName, THEME_NAME_RULE)
    const { themeResolver } = localizationOf(request.server)
    return andThen(themeResolver.setThemeName(request, reply, name || undefined), () => true)
  }
}

function badChoice(parameter: string, rule: string): Error {
  return new ResponseStatusException(400, `Invalid parameter '${parameter}'. ${rule}.`)
}
