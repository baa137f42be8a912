import Fastify, { type FastifyInstance } from 'fastify'
import springMapping, {
  Field,
  GetMapping,
  int,
  listOf,
  MatrixVariable,
  Max,
  Min,
  NotNull,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestParam,
  RestController,
  Size,
  Valid,
} from 'fastify-spring-mapping'
import { pets } from '../data.js'

class Customer {
  @NotNull @Size({ min: 1, max: 50 }) name?: string
  @NotNull @Size({ min: 1, max: 50 }) street?: string
  @NotNull @Size({ min: 1, max: 50 }) city?: string
  @NotNull @Size({ min: 1, max: 50 }) region?: string
  @NotNull @Size({ min: 1, max: 50 }) country?: string
  @NotNull @Size({ min: 1, max: 50 }) phone?: string
  @NotNull @Size({ min: 1, max: 50 }) company?: string
  @NotNull @Size({ min: 1, max: 50 }) title?: string
  @NotNull @Size({ min: 1, max: 50 }) note?: string
  @NotNull @Size({ min: 1, max: 50 }) tag?: string
  @NotNull @Min(0) @Max(1000) @Field(int) age?: number
  @NotNull @Min(0) @Max(1000) @Field(int) floor?: number
  @NotNull @Min(0) @Max(1000) @Field(int) rooms?: number
  @NotNull @Min(0) @Max(1000) @Field(int) visits?: number
  @NotNull @Min(0) @Max(1000) @Field(int) pets?: number
  @NotNull @Min(0) @Max(1000) @Field(int) rank?: number
  @NotNull @Min(0) @Max(1000) @Field(int) score?: number
  @NotNull active?: boolean
  @NotNull insured?: boolean
  @NotNull member?: boolean
}

class Pet {
  @Field(int) id?: number
  @Field name?: string
  @Field species?: string
  @Field weight?: number
  @Field vaccinated?: boolean
}

@RestController
class Scenarios {
  private readonly pets = pets.map((pet) => Object.assign(new Pet(), pet))

  @GetMapping('/hello') hello() {
    return { message: 'hello' }
  }

  @GetMapping('/owners/{ownerId}/pets/{petId}')
  find(
    @PathVariable('ownerId', int) ownerId: number,
    @PathVariable('petId', int) petId: number,
    @RequestParam('size', int) size: number,
    @RequestHeader('X-Tenant', int) tenant: number,
  ) {
    return { ownerId, petId, size, tenant }
  }

  @GetMapping({ path: '/report', params: 'view=full', produces: 'application/json' }) full() {
    return { view: 'full' }
  }

  @GetMapping({ path: '/report', params: 'view=full', produces: 'text/csv' }) csv() {
    return 'view\nfull'
  }

  @GetMapping({ path: '/report', params: 'view=short', produces: 'application/json' }) short() {
    return { view: 'short' }
  }

  @GetMapping('/cars/{model}')
  car(
    @PathVariable model: string,
    @MatrixVariable('color', listOf(String)) colors: string[],
    @MatrixVariable('year', int) year: number,
  ) {
    return { model, colors, year }
  }

  @PostMapping('/customers') save(@Valid @RequestBody customer: Customer) {
    return { saved: customer.name }
  }

  @GetMapping('/pets') list() {
    return this.pets
  }
}

export default async function build(): Promise<FastifyInstance> {
  const app = Fastify()
  app.get('/host', () => ({ message: 'host' }))
  await app.register(springMapping, { controllers: [Scenarios] })
  return app
}
