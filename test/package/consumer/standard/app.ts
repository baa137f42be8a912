import Fastify from 'fastify'
import springMapping, {
  Args,
  GetMapping,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  RestController,
  int,
} from 'fastify-spring-mapping'
import { ask } from '../ask.js'

interface Pet {
  name: string
}

@RestController
@RequestMapping('/pets')
class PetController {
  @GetMapping('/{id}')
  @Args(PathVariable('id', int), RequestParam('tag', String))
  find(id: number, tag: string) {
    return { id, tag }
  }

  @PostMapping
  @Args(RequestBody)
  add(pet: Pet) {
    return ResponseEntity.created('/pets/8').body(pet)
  }
}

export class Mistyped {
  // @ts-expect-error The installed declarations know that an int is no string.
  @Args(PathVariable('id', int))
  find(id: string) {}
}

const app = Fastify()
await app.register(springMapping, { controllers: [PetController] })
await ask(app)
