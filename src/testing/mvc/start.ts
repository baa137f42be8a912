import Fastify, { type FastifyInstance } from 'fastify'
import type { SpringMappingOptions } from '../../options.js'
import { springMapping } from '../../plugin.js'
import { acceptFilters } from './filters.js'

/** Registers the plugin, and whatever else the application has, on a new Fastify instance. */
export type Configure = (app: FastifyInstance) => unknown

export async function startApp(configure: Configure): Promise<FastifyInstance> {
  const app = Fastify()
  acceptFilters(app)
  try {
    await configure(app)
    await app.ready()
  } catch (error) {
    await app.close().catch(() => {})
    throw error
  }
  return app
}

/** With no host to answer them, unmapped paths are Spring's. */
export function pluginAlone(options: SpringMappingOptions): Configure {
  return (app) => app.register(springMapping, { ...options, errors: { notFound: true, ...options.errors } })
}
