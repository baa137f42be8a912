import type { Setup } from '../handler/setup.js'
import type { Endpoint, RouteConfigurer } from '../routing/endpoint.js'
import type { DocumentedOptions } from './context.js'

/** How routes describe `endpoints` to `@fastify/swagger`. Without that plugin, nothing is loaded. */
export async function documentEndpoints(
  endpoints: readonly Endpoint[],
  setup: Setup,
  options: DocumentedOptions,
): Promise<RouteConfigurer | undefined> {
  const { scope } = setup
  if (scope.hasPlugin('@fastify/swagger'))
    return (await import('./transform.js')).swaggerTransforms(endpoints, setup, options)
  scope.addHook('onReady', (done) => {
    if (scope.hasDecorator('swagger'))
      scope.log.warn('@fastify/swagger sees only later routes. Register it before fastify-spring-mapping.')
    done()
  })
  return undefined
}
