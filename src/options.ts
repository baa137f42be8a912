import type { PathMatchOptions } from './routing/endpoint.js'
import type { Feature } from './handler/feature.js'
import { LIMITS, type Limits } from './support/limits.js'
import { is, type Shape } from './support/shape.js'
import { json, type JsonOptions } from './web/json/feature.js'
import { formats, type FormatOptions } from './web/formats/feature.js'
import { forms, type FormOptions } from './web/forms/feature.js'
import { multipart, type MultipartOptions } from './web/multipart/feature.js'
import { extensions, type ExtensionOptions } from './web/extensions/feature.js'
import { validation, type ValidationOptions } from './web/validation/feature.js'
import { components, type ComponentOptions } from './web/components/feature.js'
import { cors, type CorsOptions } from './web/cors/feature.js'
import { versioning, type VersioningOptions } from './web/versioning/feature.js'
import { sessions, type SessionOptions } from './web/sessions/feature.js'
import { locale, type LocaleOptions } from './web/locale/feature.js'
import { interceptors, type InterceptorOptions } from './web/interceptors/feature.js'
import { streaming, type StreamingOptions } from './web/streaming/feature.js'
import { views, type ViewOptions } from './web/views/feature.js'

/** In the order that they are installed. */
export const FEATURES: readonly Feature<SpringMappingOptions>[] = [
  json,
  formats,
  forms,
  multipart,
  extensions,
  validation,
  components,
  cors,
  versioning,
  sessions,
  locale,
  interceptors,
  streaming,
  views,
]

export interface ErrorOptions {
  /** Answers Spring's standard exceptions as RFC 9457 problems, like `spring.mvc.problemdetails.enabled`. */
  readonly problemDetails?: boolean
  /** Leaves errors that no `@ExceptionHandler` takes to the host's error handler. */
  readonly useHostHandler?: boolean
  /** Answers unmapped paths below the prefix as Spring Boot does, in place of the host's not-found handler. */
  readonly notFound?: boolean
}

export interface SpringMappingOptions
  extends
    JsonOptions,
    FormatOptions,
    FormOptions,
    MultipartOptions,
    ExtensionOptions,
    ValidationOptions,
    ComponentOptions,
    CorsOptions,
    VersioningOptions,
    SessionOptions,
    LocaleOptions,
    InterceptorOptions,
    StreamingOptions,
    ViewOptions {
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
