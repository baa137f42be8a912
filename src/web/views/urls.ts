import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import { ResponseStatusException } from '../../http/index.js'
import { encodeIllegal, expandUri, expandWith, variableNames } from '../../http/uri/template.js'
import { endOfPath } from '../../mapping/request-path.js'
import { depthOf } from '../../mapping/prefix.js'

/** The request's segments, still escaped: those of the registration's prefix, and the rest. */
export function splitPath({ incoming }: Exchange, { scope }: Setup): [prefix: string[], rest: string[]] {
  const url = incoming.raw.url as string
  const segments = url
    .slice(0, endOfPath(url))
    .replace(/^\w+:\/\/[^/]*|;[^/]*/g, '')
    .split('/')
    .slice(1)
  const depth = depthOf(scope.prefix)
  return [segments.slice(0, depth), segments.slice(depth)]
}

/** Puts the prefix before a path that starts with one `/`. A prefix with parameters gets the request's values. */
export function withPrefix(url: string, exchange: Exchange, setup: Setup): string {
  if (!/^\/(?!\/)/.test(url)) return url
  const prefix = setup.scope.prefix.replace(/\/$/, '')
  if (!prefix.includes(':')) return prefix + url
  const [segments] = splitPath(exchange, setup)
  return `/${encodeIllegal(segments.join('/'))}${url}`.replace(/^\/+/, '/')
}

/** Expands a template so that no value can lead to another host, or up the path. */
export function expandInPlace(template: string, values: ReadonlyMap<string, string>): string {
  const url = expandUri(template, [values])
  if (variableNames(template).length === 0) return url
  const neutral = expandWith(template, () => 'x')
  if (dotSegments(url) > dotSegments(neutral))
    throw new ResponseStatusException(400, 'A path variable of a URL may not be "." or ".."')
  // Empty values can leave `//host`.
  return neutral.startsWith('//') ? url : url.replace(/^\/+/, '/')
}

function dotSegments(url: string): number {
  return url
    .slice(0, url.search(/[?#]|$/))
    .split('/')
    .filter((segment) => segment === '.' || segment === '..').length
}

/** Adds to the query, which comes before any fragment. */
export function appendQuery(url: string, query: string): string {
  if (query === '') return url
  const end = url.search(/#|$/)
  const start = url.slice(0, end)
  return `${start}${start.includes('?') ? '&' : '?'}${query}${url.slice(end)}`
}
