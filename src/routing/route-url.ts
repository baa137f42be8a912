import { PathPattern } from '../mapping/pattern.js'
import type { Segment } from '../mapping/segment.js'
import { depthOf } from '../mapping/prefix.js'

/** Fastify's `/tenants/:id/` as the pattern `/tenants/{id}`. */
export function prefixPattern(prefix: string): string {
  const pattern = prefix
    .replace(/\/$/, '')
    .replace(/::|:(\w+)/g, (_, name?: string) => (name ? `{${name}}` : ':'))
  return pattern === '' ? '' : new PathPattern(pattern).text
}

/** True when Fastify's router reads the pattern as we do, with the same variables. */
export function isExact({ segments }: PathPattern): boolean {
  return segments.every(({ kind, text }) =>
    kind === 'variable' ? /^\w+$/.test(text) : kind === 'literal' && isStatic(text),
  )
}

/** The router keeps these characters escaped, so it can't compare them as text. */
function isStatic(literal: string): boolean {
  return !/[#;]/.test(literal)
}

/**
 * The Fastify URLs, below the prefix, that between them take every path of `pattern`. They may take more:
 * whatever the router has no syntax for becomes a parameter or a wildcard, and the constraint decides.
 */
export function routeUrls(pattern: PathPattern, prefix: string): string[] {
  let url = ''
  for (const [index, segment] of pattern.segments.entries()) {
    if (index < depthOf(prefix)) continue
    if (segment.kind !== 'rest') url += `/${routeSegment(segment, index)}`
    // A wildcard also matches no segment at all, which Fastify's doesn't.
    else return mayEndAt(pattern, index) && index > 0 ? [url, `${url}/*`] : [`${url}/*`]
  }
  return [url]
}

function mayEndAt({ segments }: PathPattern, index: number): boolean {
  return segments.slice(index).every(({ kind }) => kind === 'rest')
}

function routeSegment({ kind, text, parts }: Segment, index: number): string {
  if (kind === 'literal' && isStatic(text)) return text.replaceAll(':', '::')
  // Named after its content, so that `{id}:start` and `{id}:stop` differ in logs and metrics.
  const words = parts.flatMap(
    (part) => ('name' in part ? part.name : 'text' in part ? part.text : '')?.match(/\w+/g) ?? [],
  )
  return `:${words.join('_') || `segment${index + 1}`}`
}

/** The same for two URLs that end on the same node of the router. */
export function nodeOf(url: string): string {
  return url.replace(/\/:\w+/g, '/:')
}

/** True when, for a path that both take, the router tries the routes of `a` before those of `b`. */
export function routerPrefers(a: PathPattern, b: PathPattern): boolean {
  const rank = (segment: Segment | undefined): number =>
    segment === undefined || segment.kind === 'rest'
      ? 2
      : segment.kind === 'literal' && isStatic(segment.text)
        ? 0
        : 1
  for (const [index, segment] of a.segments.entries()) {
    const order = rank(segment) - rank(b.segments[index])
    if (order !== 0 || rank(segment) === 2) return order < 0
  }
  return false
}
