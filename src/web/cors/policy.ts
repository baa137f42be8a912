import { Problem } from '../../support/problem.js'
import { toArray } from '../../support/values.js'
import type { CorsConfiguration } from './options.js'
import { parseOriginPatterns, parseOrigins } from './origins.js'

/** A configuration, parsed. What is `undefined` was left to its default, and gives way when two are combined. */
export interface Policy {
  readonly origins?: readonly string[]
  readonly patterns?: readonly RegExp[]
  readonly methods?: readonly string[]
  readonly headers?: readonly string[]
  readonly exposed?: readonly string[]
  readonly credentials?: boolean
  readonly privateNetwork?: boolean
  readonly maxAge?: number
}

export const DEFAULT_MAX_AGE = 1800

export function parsePolicy(given: CorsConfiguration): Policy {
  const { allowedOrigins, allowedOriginPatterns, allowedMethods, allowedHeaders, exposedHeaders } = given
  return {
    // An empty list allows nothing: it must not fall back on the default, which is everything.
    origins: allowedOrigins === undefined ? undefined : parseOrigins(allowedOrigins),
    patterns: allowedOriginPatterns === undefined ? undefined : parseOriginPatterns(allowedOriginPatterns),
    methods: allowedMethods === undefined ? undefined : toArray(allowedMethods),
    headers: allowedHeaders === undefined ? undefined : toArray(allowedHeaders),
    exposed: toArray(exposedHeaders),
    credentials: given.allowCredentials,
    privateNetwork: given.allowPrivateNetwork,
    maxAge: given.maxAge,
  }
}

/** Lists add up. Of single values, the inner one counts. */
export function combine(outer: Policy, inner: Policy): Policy {
  return {
    origins: union(outer.origins, inner.origins),
    patterns: union(outer.patterns, inner.patterns),
    methods: union(outer.methods, inner.methods),
    headers: union(outer.headers, inner.headers),
    exposed: union(outer.exposed, inner.exposed),
    credentials: inner.credentials ?? outer.credentials,
    privateNetwork: inner.privateNetwork ?? outer.privateNetwork,
    maxAge: inner.maxAge ?? outer.maxAge,
  }
}

function union<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): readonly T[] | undefined {
  return a && b ? [...new Set([...a, ...b])] : (a ?? b)
}

export function allowsAnyOrigin({ origins, patterns }: Policy): boolean {
  return origins ? origins.includes('*') : patterns === undefined
}

/** `context` ends the description, as in ` together with cors "/**"`. */
export function checkSafe(policy: Policy, context = ''): void {
  if (!allowsAnyOrigin(policy) || !(policy.credentials || policy.privateNetwork)) return
  throw new Problem(
    'SPRING_UNSAFE_CORS',
    `${policy.credentials ? 'allowCredentials' : 'allowPrivateNetwork'} would hold for every origin${context}.`,
    "Name the origins that you trust, as in 'https://app.example', or give origin patterns.",
  )
}
