import { is, type Shape } from '../../support/shape.js'
import { toArray, type OneOrMany } from '../../support/values.js'

/** What pages of other origins may do. In each list, `'*'` allows anything. */
export interface CorsConfiguration {
  /** Such as `'https://app.example'`. The default is any, unless there are patterns. */
  readonly allowedOrigins?: OneOrMany<string>
  /** Such as `'https://*.example.com'`, `'http://localhost:[3000,3001]'` or `'http://localhost:[*]'`. */
  readonly allowedOriginPatterns?: OneOrMany<string>
  /** The default is GET, HEAD and POST. */
  readonly allowedMethods?: OneOrMany<string>
  /** The request headers that a page may set. The default is any. */
  readonly allowedHeaders?: OneOrMany<string>
  /** The response headers that a page may read. */
  readonly exposedHeaders?: OneOrMany<string>
  /** Lets a page send cookies and read the answer. The origins must then be named. */
  readonly allowCredentials?: boolean
  /** Lets a public page reach this server on a private network. The origins must then be named. */
  readonly allowPrivateNetwork?: boolean
  /** For how many seconds a browser may keep the answer to a preflight. The default is 1800. */
  readonly maxAge?: number
}

/** CORS for the paths that match a pattern. */
export interface CorsMapping extends CorsConfiguration {
  /** A path pattern below the prefix, such as `'/api/**'`. */
  readonly path: string
}

const listOf = (expected: string, pattern: RegExp) => ({
  expected,
  test: (value: unknown) => toArray(value).every((item) => typeof item === 'string' && pattern.test(item)),
})

export const METHODS = listOf("methods in capitals, or '*'", /^(?:\*|[A-Z-]+)$/)
const HEADERS = listOf("header names, or '*'", /^[\w!#$%&'*+.^`|~, -]+$/)

/** What the option and the decorator call by the same names. */
export const SHARED: Shape = {
  allowedHeaders: HEADERS,
  exposedHeaders: HEADERS,
  allowCredentials: is.boolean,
  allowPrivateNetwork: is.boolean,
  maxAge: {
    expected: 'a whole number of seconds, 0 or more',
    test: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  },
}

export const CORS_MAPPING: Shape = {
  path: is.string,
  allowedOrigins: is.strings,
  allowedOriginPatterns: is.strings,
  allowedMethods: METHODS,
  ...SHARED,
}
