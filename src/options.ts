import type { PathMatchOptions } from './routing/endpoint.js'
import { FEATURES, type FeatureOptions } from './web/features.js'
import { LIMITS, type Limits } from './support/limits.js'
import { is, type Shape } from './support/shape.js'

export interface ErrorOptions {
  /** Answers Spring's standard exceptions as RFC 9457 problems, like `spring.mvc.problemdetails.enabled`. */
  readonly problemDetails?: boolean
  /** Leaves errors that no `@ExceptionHandler` takes to the host's error handler. */
  readonly useHostHandler?: boolean
  /** Answers unmapped paths below the prefix as Spring Boot does, in place of the host's not-found handler. */
  readonly notFound?: boolean
}

export interface SpringMappingOptions extends FeatureOptions {
  /** Goes before every path. */
  readonly prefix?: string
  readonly pathMatch?: PathMatchOptions
  readonly errors?: ErrorOptions
  readonly limits?: Partial<Limits>
}

export const OPTIONS: Shape = {
  prefix: is.string,
  pathMatch: { keys: { trailingSlash: is.boolean, suffixPattern: is.boolean } },
  errors: { keys: { problemDetails: is.boolean, useHostHandler: is.boolean, notFound: is.boolean } },
  limits: { keys: LIMITS },
  ...Object.fromEntries(FEATURES.flatMap((feature) => Object.entries(feature.options))),
  // Fastify's own options for any plugin.
  logLevel: is.string,
  logSerializers: is.object,
}
