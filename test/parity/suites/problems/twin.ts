import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { Failures } from './failures.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Failures], errors: { notFound: true, problemDetails: true } })
