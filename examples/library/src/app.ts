import swagger from '@fastify/swagger'
import Fastify, { type FastifyInstance } from 'fastify'
import springMapping from 'fastify-spring-mapping'
import nunjucks from 'nunjucks'
import { resource } from './config/resource.js'
import { templateHelpers } from './web/template-helpers.js'

/** The application, not yet listening. `overrides` win over application.properties. */
export async function buildApp(overrides: Record<string, string> = {}): Promise<FastifyInstance> {
  const app = Fastify({ logger: { level: 'error' } })
  await app.register(swagger, { openapi: { openapi: '3.1.0', info: { title: 'Library', version: '1.0.0' } } })
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger())
  await app.register(springMapping, {
    scan: new URL('.', import.meta.url),
    properties: [resource('application.properties'), overrides],
    messages: { basename: resource('messages'), fallbackToSystemLocale: false },
    views: {
      engine: { nunjucks },
      root: resource('templates'),
      suffix: '.njk',
      defaultContext: templateHelpers,
    },
  })
  return app
}
