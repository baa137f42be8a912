import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { controllers } from '../versions/controllers.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers,
    errors: { notFound: true, problemDetails: true },
    apiVersion: {
      header: 'X-Version',
      param: 'v',
      mediaType: { type: 'application/json', parameter: 'v' },
      default: '1.3',
      supported: ['1.1', '1.2', '3'],
      detectSupported: false,
    },
  })
