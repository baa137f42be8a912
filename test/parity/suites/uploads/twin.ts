import type { FastifyInstance } from 'fastify'
import springMapping from '../../../../index.js'
import { Advice, Uploads } from './uploads.js'

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Uploads, Advice],
    errors: { notFound: true },
    limits: { fileSize: 1024, requestSize: 8192 },
  })
