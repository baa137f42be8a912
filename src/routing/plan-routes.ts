import { isDeepStrictEqual } from 'node:util'
import type { FastifyInstance } from 'fastify'
import type { PathPattern } from '../mapping/pattern.js'
import { Problem, type Report } from '../support/problem.js'
import { getOrCreate } from '../support/values.js'
import { isUncontested } from './contest.js'
import type { Endpoint, Registration } from './endpoint.js'
import { nodeOf, routeUrls } from './route-url.js'
import type { ServerRouter } from './server-router.js'

/** The router holds 31 routes on a node. The rest are left for shared routes and for the host. */
export const ROUTES_PER_NODE = 24
export const MAX_ROUTES_PER_NODE = 31

export interface Route {
  readonly url: string
  readonly endpoints: Endpoint[]
  readonly pattern: PathPattern
  readonly uncontested: boolean
}

/** Decides which Fastify routes the mappings get, which of them share one, and which need no constraint. */
export function planRoutes(
  endpoints: readonly Endpoint[],
  { scope, prefix }: Registration,
  router: ServerRouter,
  report: Report,
): Route[] {
  const routes: Route[] = []
  const shared = new Map<string, Route>()
  const trustsRouter = !matchesLoosely(scope)
  for (const endpoint of endpoints) {
    const planned = new Set<string>()
    for (const pattern of endpoint.mapping.patterns) {
      for (const url of routeUrls(pattern, prefix)) {
        const node = nodeOf(fullUrl(scope, url)).replace(trustsRouter ? /$^/ : /\/$/, '')
        if (planned.has(node)) continue
        planned.add(node)
        const crowd = (router.crowding.get(node) ?? 0) + 1
        router.crowding.set(node, crowd)
        const uncontested =
          trustsRouter && crowd <= ROUTES_PER_NODE && isUncontested(endpoint, pattern, router.table)
        const create = (): Route =>
          routes[routes.push({ url, endpoints: [], pattern, uncontested }) - 1] as Route
        const route = crowd <= ROUTES_PER_NODE ? create() : getOrCreate(shared, node, create)
        const [first = endpoint] = route.endpoints
        if (first !== endpoint && !isDeepStrictEqual(first.routeOptions, endpoint.routeOptions))
          report.add(crowded(first), String(endpoint.method))
        route.endpoints.push(endpoint)
      }
    }
  }
  return routes
}

export function fullUrl({ prefix }: FastifyInstance, url: string): string {
  return prefix.replace(/\/$/, '') + url
}

function crowded(other: Endpoint): Problem {
  return new Problem(
    'SPRING_CONFLICTING_ROUTE_OPTIONS',
    `past ${ROUTES_PER_NODE} mappings on one path, the rest share a route, but its @RouteOptions differ from those of ${String(other.method)}.`,
    'Declare the mappings with options of their own first.',
  )
}

/** With these options, the router takes paths that a pattern doesn't. */
function matchesLoosely({ initialConfig }: FastifyInstance): boolean {
  return [initialConfig, initialConfig.routerOptions].some(
    (options) =>
      options?.caseSensitive === false || options?.ignoreTrailingSlash || options?.ignoreDuplicateSlashes,
  )
}
