import { Service } from 'fastify-spring-mapping'
import { PetNotFoundError } from './errors.js'
import { Status, type NewPet, type Pet } from './pet.js'

@Service
export class PetService {
  private readonly pets = new Map<number, Pet>([
    [1, { id: 1, name: 'Rex', status: Status.AVAILABLE }],
    [2, { id: 2, name: 'Tom', status: Status.SOLD }],
  ])
  private lastId = this.pets.size

  list(status: Status | undefined): Pet[] {
    return [...this.pets.values()].filter((pet) => status === undefined || pet.status === status)
  }

  find(id: number): Pet {
    const pet = this.pets.get(id)
    if (!pet) throw new PetNotFoundError(id)
    return pet
  }

  add({ name }: NewPet): Pet {
    const pet = { id: ++this.lastId, name, status: Status.AVAILABLE }
    this.pets.set(pet.id, pet)
    return pet
  }

  remove(id: number): void {
    if (!this.pets.delete(id)) throw new PetNotFoundError(id)
  }
}
