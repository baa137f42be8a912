import type { PathMatchOptions } from './routing/endpoint.js'
import { is, type Shape } from './support/shape.js'

export interface ErrorOptions {
  /** Answers Spring's standard exceptions as RFC 9457 problems, like `spring.mvc.problemdetails.enabled`. */
  readonly problemDetails?: boolean
  /** Leaves errors that no `@ExceptionHandler` takes to the host's error handler. */
  readonly useHostHandler?: boolean
  /** Answers unmapped paths below the prefix as Spring Boot does, in place of the host's not-found handler. */
  readonly notFound?: boolean
}

export interface SpringMappingOptions {
  /** Controllers and controller advice, as classes or ready instances. */
  readonly controllers?: readonly object[]
  /** Goes before every path. */
  readonly prefix?: string
  /** Values for `${key}` in paths, names and defaults. */
  readonly properties?: Readonly<Record<string, unknown>>
  readonly pathMatch?: PathMatchOptions
  readonly errors?: ErrorOptions
}

export const OPTIONS: Shape = {
  controllers: is.array,
  prefix: is.string,
  properties: is.object,
  pathMatch: { keys: { trailingSlash: is.boolean, suffixPattern: is.boolean } },
  errors: { keys: { problemDetails: is.boolean, useHostHandler: is.boolean, notFound: is.boolean } },
  // Fastify's own options for any plugin.
  logLevel: is.string,
  logSerializers: is.object,
}
