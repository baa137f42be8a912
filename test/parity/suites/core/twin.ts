import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { Arguments } from './arguments.js'
import { Conditions, TypeLevel } from './conditions.js'
import { Paths } from './paths.js'
import { Advice, Responses } from './responses.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Paths, Conditions, TypeLevel, Arguments, Responses, Advice],
    errors: { notFound: true },
  })
