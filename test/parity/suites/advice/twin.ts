import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { Failures } from '../problems/failures.js'
import { Advice } from './advice.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Failures, Advice], errors: { notFound: true } })
