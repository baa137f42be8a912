import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { controllers } from '../versions/controllers.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers,
    errors: { notFound: true },
    apiVersion: { header: 'X-Version', required: false, supported: '3' },
  })
