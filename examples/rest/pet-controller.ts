import {
  DeleteMapping,
  GetMapping,
  HttpStatus,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  ResponseStatus,
  RestController,
  Valid,
  enumOf,
  long,
} from 'fastify-spring-mapping'
import { PetService } from './pet-service.js'
import { NewPet, Status, type Pet } from './pet.js'

@RestController
@RequestMapping('/pets')
export class PetController {
  constructor(private readonly pets: PetService) {}

  @GetMapping
  list(@RequestParam({ type: enumOf(Status), required: false }) status?: Status): Pet[] {
    return this.pets.list(status)
  }

  @GetMapping('/{id}')
  find(@PathVariable('id', long) id: number): Pet {
    return this.pets.find(id)
  }

  @PostMapping({ consumes: 'application/json' })
  add(@Valid @RequestBody pet: NewPet): ResponseEntity<Pet> {
    const saved = this.pets.add(pet)
    return ResponseEntity.created(`/pets/${saved.id}`).body(saved)
  }

  @DeleteMapping('/{id}')
  @ResponseStatus(HttpStatus.NO_CONTENT)
  remove(@PathVariable('id', long) id: number): void {
    this.pets.remove(id)
  }
}
