import type { FastifyInstance } from 'fastify'
import springMapping, {
  GetMapping,
  PathVariable,
  RequestHeader,
  RequestParam,
  RestController,
  int,
} from 'fastify-spring-mapping'

@RestController
class PetController {
  @GetMapping('/owners/{ownerId}/pets/{petId}')
  find(
    @PathVariable('ownerId', int) ownerId: number,
    @PathVariable('petId', int) petId: number,
    @RequestParam('size', int) size: number,
    @RequestHeader('X-Tenant', int) tenant: number,
  ) {
    return { ownerId, petId, size, tenant }
  }
}

export default async function routes(app: FastifyInstance): Promise<void> {
  await app.register(springMapping, { controllers: [PetController] })
}
