import type { Setup } from '../handler/setup.js'
import type { Endpoint, RouteConfigurer } from '../routing/endpoint.js'
import { getOrCreate } from '../support/values.js'
import type { DocumentedOptions } from './context.js'
import type { Document } from './model.js'
import { isHidden } from './operation.js'
import type { RouteSchema } from './route-schema.js'
import { DocumentWriter } from './writer.js'

/** What `@fastify/swagger` passes for each route. In Swagger 2 mode, there is no `openapiObject`. */
interface Visit {
  readonly schema?: RouteSchema
  readonly openapiObject?: Document
}

const HIDE = { schema: { hide: true } }
const writers = new WeakMap<Document, DocumentWriter>()

/**
 * Gives each route a `swaggerTransform`, which runs only when a document is built. A Fastify schema would change
 * answers, and swagger lets the last route of a path win. So the transform writes the operation and hides the route.
 */
export function swaggerTransforms(
  documented: readonly Endpoint[],
  setup: Setup,
  options: DocumentedOptions,
): RouteConfigurer {
  const registration = { setup, options }
  // A trial, so that a mistake in a decorator stops start-up and not the first reader.
  const trial = new DocumentWriter({ openapi: '3.1.0', paths: {}, components: { schemas: {} } })
  for (const endpoint of documented.filter((each) => !isHidden(each, {})))
    setup.report.attempt(String(endpoint.method), () => trial.write(endpoint, {}, registration))

  const known = new Set(documented)
  let hasWarned = false
  return (endpoints) => ({
    swaggerTransform({ schema = {}, openapiObject }: Visit) {
      const shown = endpoints.filter((endpoint) => known.has(endpoint) && !isHidden(endpoint, schema))
      if (shown.length === 0) return HIDE
      if (openapiObject === undefined) {
        if (!hasWarned)
          setup.scope.log.warn(
            'Swagger 2 lists only the routes of controllers. Give @fastify/swagger `openapi: {}`.',
          )
        hasWarned = true
        return { schema }
      }
      const writer = getOrCreate(writers, openapiObject, () => new DocumentWriter(openapiObject))
      for (const endpoint of shown) writer.write(endpoint, schema, registration)
      return HIDE
    },
  })
}
