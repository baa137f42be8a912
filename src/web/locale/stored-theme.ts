import type { FastifyReply, FastifyRequest } from 'fastify'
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
import { DEFAULT_THEME, THEME_NAME, THEME_NAME_RULE, ThemeResolver } from './theme.js'

export interface ThemeDefaults {
  /** Until the client has chosen. Default: `theme`. */
  readonly defaultThemeName?: string
}

const DEFAULTS = { defaultThemeName: is.string }
const PACKAGE = 'org.springframework.web.servlet.theme'

function orDefault(stored: string | undefined, { defaultThemeName = DEFAULT_THEME }: ThemeDefaults): string {
  return stored !== undefined && THEME_NAME.test(stored) ? stored : defaultThemeName
}

function checked(name: string | undefined): string | undefined {
  if (name && !THEME_NAME.test(name)) throw new RangeError(THEME_NAME_RULE)
  return name || undefined
}

/**
 * Keeps a client's theme in a cookie.
 * @example new CookieThemeResolver({ cookieName: 'theme', defaultThemeName: 'light' })
 */
export class CookieThemeResolver extends ThemeResolver {
  readonly #cookie: ChoiceCookie
  readonly #defaults: ThemeDefaults

  constructor(options: ThemeDefaults & ChoiceCookieOptions = {}) {
    super()
    checkOptions('CookieThemeResolver', options, { ...DEFAULTS, ...COOKIE_OPTIONS })
    this.#cookie = new ChoiceCookie(`${PACKAGE}.CookieThemeResolver.THEME`, options)
    this.#defaults = options
  }

  resolveThemeName(request: FastifyRequest): string {
    return orDefault(this.#cookie.read(request), this.#defaults)
  }

  override setThemeName(request: FastifyRequest, reply: FastifyReply, name: string | undefined): void {
    this.#cookie.write(request, reply, checked(name))
  }
}

const THEME = `${PACKAGE}.SessionThemeResolver.THEME`

/** Keeps a client's theme in its session. Only a choice starts one. */
export class SessionThemeResolver extends ThemeResolver {
  readonly #defaults: ThemeDefaults

  constructor(options: ThemeDefaults = {}) {
    super()
    checkOptions('SessionThemeResolver', options, DEFAULTS)
    this.#defaults = options
  }

  resolveThemeName(request: FastifyRequest): MaybePromise<string> {
    return andThen(readSession(request, THEME), (stored) => orDefault(stored, this.#defaults))
  }

  override setThemeName(
    request: FastifyRequest,
    _reply: FastifyReply,
    name: string | undefined,
  ): MaybePromise<void> {
    return writeSession(request, { [THEME]: checked(name) })
  }
}
