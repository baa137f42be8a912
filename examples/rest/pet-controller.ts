import {
  ApiResponse,
  DeleteMapping,
  GetMapping,
  HttpStatus,
  Operation,
  PathVariable,
  PostMapping,
  ProblemDetail,
  RequestBody,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  ResponseStatus,
  RestController,
  Tag,
  Valid,
  enumOf,
  listOf,
  long,
} from 'fastify-spring-mapping'
import { PetService } from './pet-service.js'
import { NewPet, Pet, Status } from './pet.js'

const problem = { schema: { implementation: ProblemDetail } }

@RestController
@RequestMapping('/pets')
@Tag({ name: 'pets', description: 'The pets of the store' })
export class PetController {
  constructor(private readonly pets: PetService) {}

  @GetMapping
  @Operation({ summary: 'List the pets' })
  @ApiResponse({ responseCode: '200', content: { schema: { implementation: listOf(Pet) } } })
  list(@RequestParam({ type: enumOf(Status), required: false }) status?: Status): Pet[] {
    return this.pets.list(status)
  }

  @GetMapping('/{id}')
  @Operation({ summary: 'Find a pet' })
  @ApiResponse({ responseCode: '404', content: problem })
  find(@PathVariable('id', long) id: number): Pet {
    return this.pets.find(id)
  }

  @PostMapping({ consumes: 'application/json' })
  @Operation({ summary: 'Add a pet' })
  @ApiResponse({ responseCode: '201', content: { schema: { implementation: Pet } } })
  @ApiResponse({ responseCode: '400', content: problem })
  add(@Valid @RequestBody pet: NewPet): ResponseEntity<Pet> {
    const saved = this.pets.add(pet)
    return ResponseEntity.created(`/pets/${saved.id}`).body(saved)
  }

  @DeleteMapping('/{id}')
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation({ summary: 'Remove a pet' })
  @ApiResponse({ responseCode: '404', content: problem })
  remove(@PathVariable('id', long) id: number): void {
    this.pets.remove(id)
  }
}
