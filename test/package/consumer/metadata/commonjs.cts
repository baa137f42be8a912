// The compiler turns these imports into require() calls.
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
} from 'fastify-spring-mapping'
import { ask } from '../ask.js'

interface Pet {
  name: string
}

@RestController
@RequestMapping('/pets')
class PetController {
  @GetMapping('/{id}')
  find(@PathVariable id: number, @RequestParam tag: string) {
    return { id, tag }
  }

  @PostMapping
  add(@RequestBody pet: Pet) {
    return ResponseEntity.created('/pets/8').body(pet)
  }
}

const app = Fastify()
app.register(springMapping, { controllers: [PetController] })
void ask(app)
