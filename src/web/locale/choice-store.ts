import type { FastifyReply, FastifyRequest } from 'fastify'
import { RequestState } from '../../handler/request-state.js'
import { formatHttpDate } from '../../http/http-date.js'
import { Problem } from '../../support/problem.js'
import { is, OPTION, shapeProblems, type Rule, type Shape } from '../../support/shape.js'
import { andThen, type MaybePromise } from '../../support/values.js'
import { sessionOf } from '../sessions/access.js'
import { localizationOf } from './access.js'

export interface ChoiceCookieOptions {
  readonly cookieName?: string
  /** In milliseconds. By default the cookie lasts until the browser closes. */
  readonly cookieMaxAge?: number
  /** Default: `/`. */
  readonly cookiePath?: string
  readonly cookieDomain?: string
  readonly cookieSecure?: boolean
  readonly cookieHttpOnly?: boolean
  /** Default: `Lax`. */
  readonly cookieSameSite?: 'Strict' | 'Lax' | 'None'
}

function matching(pattern: RegExp, expected: string): Rule {
  return { expected, test: (value) => typeof value === 'string' && pattern.test(value) }
}

export const COOKIE_OPTIONS: Shape = {
  cookieName: matching(/^[\w!#$%&'*+.^`|~-]+$/, 'a cookie name, such as lang'),
  cookieMaxAge: {
    expected: 'milliseconds, 1000 or more',
    test: (value) => Number.isSafeInteger(value) && (value as number) >= 1000,
  },
  cookiePath: matching(/^\/[!-:<-~]*$/, 'a path, such as /'),
  cookieDomain: matching(/^[\w.-]+$/, 'a domain, such as example.com'),
  cookieSecure: is.boolean,
  cookieHttpOnly: is.boolean,
  cookieSameSite: matching(/^(Strict|Lax|None)$/, 'Strict, Lax or None'),
}

export function checkOptions(owner: string, options: object, shape: Shape): void {
  const [problem] = shapeProblems(options, shape, OPTION)
  if (problem) throw new Problem(problem.code, problem.description, problem.fix, owner)
}

/** A client's choice in a cookie. Values must be free of separators. */
export class ChoiceCookie {
  readonly #name: string
  readonly #options: ChoiceCookieOptions
  /** What this request has set, which its own header doesn't show. */
  readonly #written = new RequestState<string>()

  constructor(defaultName: string, options: ChoiceCookieOptions) {
    this.#name = options.cookieName ?? defaultName
    this.#options = options
  }

  read({ raw, headers, server }: FastifyRequest): string | undefined {
    const written = this.#written.get(raw)
    if (written !== undefined || !headers.cookie) return written || undefined
    return localizationOf(server).parseCookies(headers.cookie)[this.#name] || undefined
  }

  write(request: FastifyRequest, reply: FastifyReply, value: string | undefined): void {
    const { cookiePath = '/', cookieDomain, cookieSameSite = 'Lax', ...options } = this.#options
    const maxAge = options.cookieMaxAge
    const lifetime =
      maxAge !== undefined &&
      `Max-Age=${Math.floor(maxAge / 1000)}; Expires=${formatHttpDate(Date.now() + maxAge)}`
    const parts = [
      `${this.#name}=${this.#written.set(request.raw, value ?? '')}`,
      `Path=${cookiePath}`,
      cookieDomain && `Domain=${cookieDomain}`,
      lifetime,
      options.cookieSecure && 'Secure',
      options.cookieHttpOnly && 'HttpOnly',
      `SameSite=${cookieSameSite}`,
    ]
    void reply.header('set-cookie', parts.filter(Boolean).join('; '))
  }
}

/** Reading starts no session. */
export function readSession(request: FastifyRequest, name: string): MaybePromise<string | undefined> {
  return andThen(sessionOf({ request }, false), (session) => {
    const value = session?.getAttribute(name)
    return typeof value === 'string' ? value : undefined
  })
}

export function writeSession(
  request: FastifyRequest,
  values: Readonly<Record<string, string | undefined>>,
): MaybePromise<void> {
  const isNeeded = Object.values(values).some((value) => value !== undefined)
  return andThen(sessionOf({ request }, isNeeded), (session) => {
    for (const [name, value] of Object.entries(values)) session?.setAttribute(name, value)
  })
}
