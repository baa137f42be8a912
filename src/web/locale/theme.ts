import type { FastifyReply, FastifyRequest } from 'fastify'
import { Problem } from '../../support/problem.js'
import type { MaybePromise } from '../../support/values.js'

export const DEFAULT_THEME = 'theme'

/** A name goes into pages and the paths of style sheets, so it is kept to what is safe in both. */
export const THEME_NAME = /^[\w-]{1,64}$/
export const THEME_NAME_RULE = 'The name of a theme has up to 64 letters, digits, _ and -'

/** As a parameter, the theme of the request. */
export class Theme {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name
  }
}

/** Finds the name of a request's theme. Give one as the option `themeResolver`, or as a bean. */
export abstract class ThemeResolver {
  abstract resolveThemeName(request: FastifyRequest): MaybePromise<string>

  /** Keeps `name` for this client, from this request on. `undefined` goes back to the default. */
  setThemeName(
    _request: FastifyRequest,
    _reply: FastifyReply,
    _name: string | undefined,
  ): MaybePromise<void> {
    throw new Problem(
      'SPRING_FIXED_RESOLVER',
      `${this.constructor.name} has nowhere to keep a theme.`,
      'Set the option themeResolver to a CookieThemeResolver or a SessionThemeResolver.',
    )
  }
}

/** Gives every request the same theme. This is the default resolver. */
export class FixedThemeResolver extends ThemeResolver {
  constructor(readonly defaultThemeName = DEFAULT_THEME) {
    super()
  }

  resolveThemeName(): string {
    return this.defaultThemeName
  }
}
