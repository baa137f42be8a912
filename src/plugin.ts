import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { SpringMappingOptions } from './options.js'

// Half of the package serves requests. A client, or a unit test that imports only decorators, never loads it.
async function register(fastify: FastifyInstance, options: SpringMappingOptions): Promise<void> {
  await (await import('./register.js')).register(fastify, options)
}

/**
 * Runs Spring MVC's annotated controllers on Fastify.
 * @example await app.register(springMapping, { controllers: [PetController], prefix: '/api' })
 */
export const springMapping: FastifyPluginAsync<SpringMappingOptions> = fastifyPlugin(register, {
  fastify: '5.x',
  name: 'fastify-spring-mapping',
})
