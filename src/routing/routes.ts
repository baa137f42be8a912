import type { onRequestHookHandler, RouteHandlerMethod } from 'fastify'
import { describeConditions } from '../mapping/mapping.js'
import { Problem, SpringStartupError, type Report } from '../support/problem.js'
import { getOrCreate, toArray } from '../support/values.js'
import { corsRegistries } from '../web/cors/registry.js'
import { reportConflicts } from './conflicts.js'
import { checkedHandler, uncontestedHandler } from './dispatch.js'
import type { Endpoint, Registration, RouteConfigurer } from './endpoint.js'
import { fullUrl, MAX_ROUTES_PER_NODE, planRoutes, ROUTES_PER_NODE, type Route } from './plan-routes.js'
import { preflightLabels } from './preflight.js'
import { prepareBody } from './prepare-body.js'
import type { FastifyRouteOptions } from '../handler/route-options.js'
import { depthOf } from '../mapping/prefix.js'
import { isExact, nodeOf } from './route-url.js'
import { CONSTRAINT, ServerRouter } from './server-router.js'

const FULL_URL = Symbol('url')

/** Gives each mapping its Fastify routes, unless `report` has problems or gets any. */
export function addRoutes(
  endpoints: readonly Endpoint[],
  registration: Registration,
  report: Report,
  configOf?: RouteConfigurer,
): void {
  const { scope, pathMatch } = registration
  const router = ServerRouter.of(scope)
  for (const endpoint of endpoints) {
    reportConflicts(endpoint, router.table, router.unconstrained, report)
    router.table.add(endpoint)
  }
  const routes = planRoutes(endpoints, registration, router, report)
  report.throwIfAny()
  router.isLenient ||= pathMatch.trailingSlash === true || pathMatch.suffixPattern === true
  // Below a prefix that ends in a slash, Fastify has no way to spell the prefix itself.
  if (scope.prefix.endsWith('/'))
    scope.addHook('onRoute', (options) => {
      options.url = options.path = (options as { [FULL_URL]?: string })[FULL_URL] ?? options.url
    })
  for (const route of routes) addRoute(route, registration, router, configOf)
  if (endpoints.length > 0) addCatchAll(endpoints, registration, router)
}

function addRoute(
  { url, endpoints, pattern, uncontested }: Route,
  registration: Registration,
  router: ServerRouter,
  configOf: RouteConfigurer | undefined,
): void {
  const [first] = endpoints as [Endpoint]
  const everyMethod = (): string[] => registration.scope.supportedMethods.filter((each) => each !== 'OPTIONS')
  const methods = [
    ...new Set(
      endpoints.flatMap(({ mapping }) => (mapping.methods.length > 0 ? mapping.methods : everyMethod())),
    ),
  ]
  const options: FastifyRouteOptions = { ...first.routeOptions }
  if (configOf) options.config = { ...configOf(endpoints), ...options.config }
  const needs = endpoints.map(({ method }) => method.needs)
  if (
    needs.some(({ body, stream }) => body || stream) ||
    methods.some((method) => method !== 'GET' && method !== 'HEAD')
  ) {
    options.preParsing = [...toArray(options.preParsing), prepareBody(needs)] as never
  }
  if (uncontested) {
    router.unconstrained.add(pattern)
    return route(registration, url, methods, options, uncontestedHandler(first, pattern, router))
  }
  const label = router.label(
    endpoints.length > 1 ? 'shared' : `${String(first.method)} ${describeConditions(first.mapping)}`.trim(),
  )
  for (const { labels } of endpoints) labels.push(label)
  options.constraints = { ...options.constraints, [CONSTRAINT]: label }
  if (!isExact(pattern) && pattern.names.length > 0)
    options.onRequest = [exposeVariables(endpoints, router), ...toArray(options.onRequest)] as never
  route(registration, url, methods, options, checkedHandler(endpoints, registration, router))
}

/** Where the route is wider than the pattern, its hooks still find the variables in `request.params`. */
function exposeVariables(own: readonly Endpoint[], router: ServerRouter): onRequestHookHandler {
  return (request, _reply, done) => {
    const { verdict, candidates } = router.decisionFor(request.raw)
    const match = verdict?.kind === 'match' ? verdict : candidates.find(({ target }) => own.includes(target))
    Object.assign(request.params as object, match?.variables)
    done()
  }
}

/** Takes "a mapped path, but no handler fits", which the router would call 404. */
function addCatchAll(endpoints: readonly Endpoint[], registration: Registration, router: ServerRouter): void {
  const { scope, prefix, labels } = registration
  const mapsPrefix =
    prefix !== '' &&
    endpoints.some(({ mapping }) =>
      mapping.patterns.some(({ segments }) => (segments[depthOf(prefix)]?.kind ?? 'rest') === 'rest'),
    )
  // It also reads the forms that have yet to name their route, which then applies its own limit.
  const bodyLimit = endpoints.reduce(
    (limit, { routeOptions }) => Math.max(limit, routeOptions.bodyLimit ?? 0),
    scope.initialConfig.bodyLimit ?? 0,
  )
  for (const url of mapsPrefix ? ['', '/*'] : ['/*']) {
    const node = nodeOf(fullUrl(scope, url))
    const crowd = (router.crowding.get(node) ?? 0) + 1
    const earlier = router.catchAlls.get(node)
    if (corsRegistries.has(scope)) addPreflightRoute(url, registration, router)
    // It runs no handler, so on a full node an earlier registration's will do.
    if (earlier !== undefined && crowd > ROUTES_PER_NODE / 2) {
      labels.push(earlier)
      continue
    }
    const label = router.label('no handler fits')
    labels.push(label)
    router.crowding.set(node, crowd)
    router.catchAlls.set(node, label)
    const options = {
      constraints: { [CONSTRAINT]: label },
      schema: { hide: true } as object,
      preParsing: prepareBody([]),
      bodyLimit,
    }
    route(registration, url, scope.supportedMethods, options, checkedHandler([], registration, router))
  }
}

/** Takes the preflights that a policy covers. The router counts the routes of each method apart. */
function addPreflightRoute(url: string, registration: Registration, router: ServerRouter): void {
  const label = router.label('preflight')
  getOrCreate(preflightLabels, registration, () => []).push(label)
  const options = {
    constraints: { [CONSTRAINT]: label },
    schema: { hide: true } as object,
    preParsing: prepareBody([]),
    // `@fastify/cors` would answer first.
    config: { cors: false } as object,
  }
  route(registration, url, ['OPTIONS'], options, checkedHandler([], registration, router))
}

function route(
  { scope }: Registration,
  url: string,
  methods: readonly string[],
  options: FastifyRouteOptions,
  handler: RouteHandlerMethod,
): void {
  // Fastify adds HEAD to a GET route itself, with a hook that drops the body.
  const declared = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
  const method = declared.length === 1 ? (declared[0] as string) : declared
  const own = {
    [FULL_URL]: fullUrl(scope, url),
    exposeHeadRoute: true,
    prefixTrailingSlash: 'slash' as const,
  }
  try {
    scope.route({ ...options, ...own, method, url, handler })
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('route handlers per node'))) throw cause
    const description = `Fastify's router holds ${MAX_ROUTES_PER_NODE} routes on one path, and each registration needs its own.`
    const fix = 'List these controllers in one registration.'
    throw new SpringStartupError([
      new Problem('SPRING_TOO_MANY_ROUTES', description, fix, fullUrl(scope, url), { cause }),
    ])
  }
}
