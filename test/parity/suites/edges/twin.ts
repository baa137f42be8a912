import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { Arguments } from './arguments.js'
import { failures } from './failures.js'
import { mappings } from './mappings.js'
import { ClassStatus, Responses } from './responses.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [...mappings, Arguments, Responses, ClassStatus, ...failures],
    properties: { 'edges.segment': 'configured' },
    errors: { notFound: true },
  })
