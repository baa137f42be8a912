import type { FastifyInstance } from 'fastify'
import type { Serve } from '../handler/stages.js'
import type { Recover } from '../handler/errors/recovery.js'
import type { Method } from '../handler/handler-method.js'
import type { Mapping } from '../mapping/mapping.js'
import type { Limits } from '../support/limits.js'
import type { FastifyRouteOptions } from '../handler/route-options.js'

/** Spring 4's leniency. Both are off by default. */
export interface PathMatchOptions {
  /** `/pets/` reaches the mapping of `/pets`. */
  readonly trailingSlash?: boolean
  /** `/pets.json` reaches the mapping of `/pets`. */
  readonly suffixPattern?: boolean
}

/** One `register(springMapping)`. */
export interface Registration {
  readonly scope: FastifyInstance
  /** Fastify's prefix, as a pattern. */
  readonly prefix: string
  readonly pathMatch: PathMatchOptions
  readonly limits: Limits
  /** For requests that reach no controller. */
  readonly recover: Recover
  /** The constraint values that lead to this registration's catch-all route. */
  readonly labels: string[]
}

/** A compiled handler with its mapping. */
export interface Endpoint {
  readonly mapping: Mapping
  readonly method: Method
  readonly serve: Serve
  readonly routeOptions: FastifyRouteOptions
  readonly registration: Registration
  /** The constraint values that lead to its routes. */
  readonly labels: string[]
}

/** What to add to the `config` of the route that these endpoints share. `@RouteOptions` win over it. */
export type RouteConfigurer = (endpoints: readonly Endpoint[]) => object
