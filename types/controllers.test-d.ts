import Fastify from 'fastify'
import { expectType } from 'tsd'
import springMapping, {
  GetMapping,
  PostMapping,
  RequestMapping,
  ResponseEntity,
  ResponseStatus,
  RestController,
  composeDecorators,
} from '../index.js'

interface Pet {
  name: string
}
declare const pet: Pet
declare const maybePet: Pet | undefined

const Created = composeDecorators(PostMapping, ResponseStatus(201))

@RestController
@RequestMapping
class Bare {
  @GetMapping list() {}
  @Created add() {}
}

@RestController()
@RequestMapping({ path: ['/a', '/b'], method: ['GET', 'PUT'] })
class Called {
  @GetMapping() list() {}
  @Created() add() {}
  // @ts-expect-error
  @GetMapping({ pth: '/a' }) misspelt() {}
  // @ts-expect-error
  @GetMapping({ method: 'POST' }) secondMethod() {}
  // @ts-expect-error
  @RequestMapping({ method: 'FETCH' }) unknownMethod() {}
  // @ts-expect-error
  @RestController onMethod() {}
  // @ts-expect-error
  @GetMapping('/a') onProperty = 1
}

// @ts-expect-error
@GetMapping('/a')
export class MethodDecoratorOnClass {}

const app = Fastify()
app.register(springMapping, { controllers: [Bare, new Called()], prefix: '/api', properties: process.env })
app.register(springMapping, { pathMatch: { trailingSlash: true }, errors: { problemDetails: true } })
// @ts-expect-error
app.register(springMapping, { controlers: [Bare] })
// @ts-expect-error
app.register(springMapping, { controllers: Bare })
// @ts-expect-error
app.register(springMapping, { pathMatch: { trailingSlash: 'yes' } })

expectType<ResponseEntity<Pet>>(ResponseEntity.ok(pet))
expectType<ResponseEntity<Pet>>(ResponseEntity.of(maybePet))
expectType<ResponseEntity<Pet>>(ResponseEntity.created('/pets/1').body(pet))
export const found = (): ResponseEntity<Pet> =>
  maybePet ? ResponseEntity.ok(maybePet) : ResponseEntity.notFound().build()
// @ts-expect-error
export const wrongBody: ResponseEntity<Pet> = ResponseEntity.ok('Rex')
// @ts-expect-error
ResponseEntity.noContent().body(pet)
