import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import Fastify from 'fastify'
import springMapping from 'fastify-spring-mapping'
import { PetAdvice } from './pet-advice.js'
import { PetController } from './pet-controller.js'
import { PetService } from './pet-service.js'

const app = Fastify({ logger: { level: 'warn' } })
await app.register(swagger, { openapi: { info: { title: 'Pet store', version: '1.0.0' } } })
await app.register(swaggerUi, { routePrefix: '/docs' })
await app.register(springMapping, { controllers: [PetController, PetAdvice], components: [PetService] })
const origin = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 8080) })

console.log(`The pet store is at ${origin}, and its Swagger UI at ${origin}/docs. Try:

  curl -i '${origin}/pets?status=AVAILABLE'
  curl -i '${origin}/pets' -H 'Content-Type: application/json' -d '{"name":"Bella"}'
  curl -i '${origin}/pets/3'
  curl -i '${origin}/pets/3' -X DELETE
  curl -i '${origin}/pets/99'
  curl -i '${origin}/pets/rex'

Stop it with Ctrl+C.`)
