import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { controllers } from './controllers.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers,
    errors: { notFound: true, problemDetails: true },
    apiVersion: { header: 'X-Version' },
  })
