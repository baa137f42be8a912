import type { FastifyRequest } from 'fastify'
import { Problem } from '../../support/problem.js'
import { toArray, type OneOrMany } from '../../support/values.js'

/** A scheme, the longest host name and a port fit in this. It bounds the work of matching a pattern. */
const MAX_ORIGIN_LENGTH = 300

const withoutSlash = (origin: string): string => origin.replace(/\/$/, '')

/** One entry may list several, with commas. Those of a port list don't count. */
function split(given: OneOrMany<string> | undefined): string[] {
  return toArray(given)
    .flatMap((entry) => entry.split(/,(?![^[]*\])/))
    .map((origin) => withoutSlash(origin.trim()))
    .filter(Boolean)
}

export function parseOrigins(given: OneOrMany<string> | undefined): string[] {
  return split(given).map((origin) => {
    if (/^(?:\*|null|[a-z][\w+.-]*:\/\/[^\s/*?#]*)$/i.test(origin)) return origin.toLowerCase()
    throw new Problem(
      'SPRING_BAD_ORIGIN',
      `no browser sends the origin "${origin}".`,
      "Write a scheme, a host and any port, as in 'https://app.example'. Wildcards belong in the origin patterns.",
    )
  })
}

export function parseOriginPatterns(given: OneOrMany<string> | undefined): RegExp[] {
  return split(given).map((pattern) => {
    const [, start = pattern, ports] = /^(.*):\[(\*|\d+(?:,\d+)*)\]$/.exec(pattern) ?? []
    const literals = start.split(/\*+/).map((text) => text.replace(/\W/g, '\\$&'))
    const port =
      ports === undefined ? '' : ports === '*' ? '(?::\\d+)?' : `:(?:${ports.replaceAll(',', '|')})`
    return new RegExp(`^${literals.join('.*')}${port}$`)
  })
}

export function isListed(origin: string, origins: readonly string[], patterns: readonly RegExp[]): boolean {
  if (origin.length > MAX_ORIGIN_LENGTH) return false
  const bare = withoutSlash(origin)
  return origins.includes(bare.toLowerCase()) || patterns.some((pattern) => pattern.test(bare))
}

/** Behind a proxy, this relies on Fastify's `trustProxy`. */
export function isSameOrigin(origin: string, { protocol, host }: FastifyRequest): boolean {
  const withoutDefaultPort = (text: string): string =>
    text.replace(protocol === 'https' ? /:443$/ : /:80$/, '')
  return withoutDefaultPort(withoutSlash(origin)) === withoutDefaultPort(`${protocol}://${host}`)
}
