import type { FastifyInstance } from 'fastify'
import springMapping, { GetMapping, RestController } from '../../../../index.js'

@RestController
class Versions {
  @GetMapping({ path: '/api/{v}/pets', version: '1' }) first() {
    return '1'
  }
  @GetMapping({ path: '/api/{v}/pets', version: '2+' }) second() {
    return '2+'
  }
  @GetMapping('/short') tooShort() {
    return 'short'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Versions], apiVersion: { pathSegment: 1 } })
