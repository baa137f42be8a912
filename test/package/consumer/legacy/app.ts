import Fastify from 'fastify'
import springMapping, {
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
  find(@PathVariable('id', int) id: number, @RequestParam('tag', String) tag: string) {
    return { id, tag }
  }

  @PostMapping
  add(@RequestBody pet: Pet) {
    return ResponseEntity.created('/pets/8').body(pet)
  }
}

export class Mistyped {
  // @ts-expect-error The installed declarations know that an int is no string.
  find(@PathVariable('id', int) id: string) {}
}

const app = Fastify()
await app.register(springMapping, { controllers: [PetController] })
await ask(app)
