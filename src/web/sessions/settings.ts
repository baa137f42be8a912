import { is, type Rule, type Shape } from '../../support/shape.js'
import { isPlainObject, toArray, type Class } from '../../support/values.js'

/** A store written for `@fastify/session` or `express-session`, such as `connect-redis`. */
export interface SessionStore {
  get(id: string, callback: (error: unknown, session?: unknown) => void): unknown
  set(id: string, session: object, callback: (error?: unknown) => void): unknown
  destroy(id: string, callback: (error?: unknown) => void): unknown
}

/** The session's cookie. The defaults give Spring Boot's: `JSESSIONID=…; Path=/; HttpOnly`. */
export interface SessionCookie {
  readonly name?: string
  readonly path?: string
  readonly domain?: string
  readonly httpOnly?: boolean
  /** By default, true for a request that came over HTTPS. */
  readonly secure?: boolean
  readonly sameSite?: 'strict' | 'lax' | 'none'
  readonly partitioned?: boolean
  /** In milliseconds. By default the cookie lasts until the browser closes. */
  readonly maxAge?: number
}

/** How sessions are kept. */
export interface SessionOptions {
  /** In this process's memory by default. */
  readonly store?: SessionStore
  /** Signs the cookie: 32 characters or more, and needed with `store`. Of several, the first signs. */
  readonly secret?: string | readonly string[]
  readonly cookie?: SessionCookie
  /** How many milliseconds a session lasts without being used. 30 minutes by default. */
  readonly timeout?: number
  /** How many milliseconds a call to `store` may take. 2 seconds by default. */
  readonly storeTimeout?: number
  /** How many sessions the default store holds. 10,000 by default. */
  readonly maxSessions?: number
  /** Classes to store that no handler names. In an object, each key is the name that its class is stored by. */
  readonly classes?: readonly Class[] | Readonly<Record<string, Class>>
}

export const DEFAULTS = { timeout: 30 * 60_000, storeTimeout: 2000, maxSessions: 10_000 }

const upTo = (most: number): Rule => ({
  expected: `a whole number from 1 to ${most}`,
  test: (value) => Number.isInteger(value) && (value as number) > 0 && (value as number) <= most,
})
const TEN_YEARS = 3650 * 86_400_000

export const SETTINGS: Shape = {
  store: {
    expected: 'a store with get, set and destroy',
    test: (store) =>
      ['get', 'set', 'destroy'].every(
        (name) => typeof (store as Record<string, unknown> | null)?.[name] === 'function',
      ),
  },
  // Checked when sessions open, where a mistake is reported without its value.
  secret: is.anything,
  cookie: {
    keys: {
      name: is.string,
      path: is.string,
      domain: is.string,
      httpOnly: is.boolean,
      secure: is.boolean,
      sameSite: {
        expected: "'strict', 'lax' or 'none'",
        test: (value) => value === 'strict' || value === 'lax' || value === 'none',
      },
      partitioned: is.boolean,
      maxAge: upTo(TEN_YEARS),
    },
  },
  timeout: upTo(TEN_YEARS),
  storeTimeout: upTo(2 ** 31 - 1),
  maxSessions: upTo(2 ** 24 - 1),
  classes: {
    expected: 'an array of classes, or an object of classes by name',
    test: (value) =>
      (isPlainObject(value) ? Object.values(value) : toArray(value)).every(
        (each) => typeof each === 'function',
      ) && typeof value === 'object',
  },
}
