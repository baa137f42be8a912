import { LocalDate } from '@js-joda/core'
import type { FastifyInstance } from 'fastify'
import springMapping, {
  BindingResult,
  DateTimeFormat,
  Field,
  GetMapping,
  InitBinder,
  int,
  int64,
  listOf,
  ModelAttribute,
  MultipartFile,
  PostMapping,
  RequestBody,
  RequestMapping,
  RequestParam,
  RequestPart,
  RestController,
  WebDataBinder,
} from '../../../../index.js'

class Pet {
  @Field name?: string
  @Field(int) age?: number
  @Field(int64) chip?: bigint
}

class Address {
  @Field city?: string
}

class Owner {
  @Field(int) id?: number
  @Field(int) age?: number
  @Field name?: string
  @Field(Boolean) active = true
  @Field address?: Address
  @Field(listOf(String)) tags: string[] = []
}

@RestController
@RequestMapping('/args')
class Arguments {
  @GetMapping('/iso') iso(@RequestParam @DateTimeFormat({ iso: DateTimeFormat.ISO.DATE }) v: LocalDate) {
    return v.toString()
  }

  @GetMapping('/pattern') pattern(@RequestParam @DateTimeFormat({ pattern: 'dd.MM.yyyy' }) v: LocalDate) {
    return v.toString()
  }

  @PostMapping('/json') json(@RequestBody pet: Pet) {
    return pet
  }

  @PostMapping('/json-list') jsonList(@RequestBody(listOf(Pet)) pets: Pet[]) {
    return pets
  }

  @PostMapping('/raw') raw(@RequestBody body: string) {
    return `[${body}]`
  }

  @InitBinder('guarded') guard(binder: WebDataBinder) {
    binder.setDisallowedFields('id')
  }

  @PostMapping(['/owner', '/owner/{id}']) owner(@ModelAttribute owner: Owner) {
    return owner
  }

  @PostMapping('/guarded') guarded(@ModelAttribute('guarded') owner: Owner) {
    return owner
  }

  @PostMapping('/errors') errors(@ModelAttribute owner: Owner, result: BindingResult) {
    return result.fieldErrors.map(({ field, code, rejectedValue }) => [field, code, rejectedValue].join(' '))
  }

  @PostMapping('/upload') async upload(
    @RequestParam file: MultipartFile,
    @RequestParam({ defaultValue: '-' }) note: string,
  ) {
    return [file.originalFilename, file.contentType, file.size, await file.getBytes(), note].join('|')
  }

  @PostMapping('/part') part(@RequestPart pet: Pet) {
    return pet
  }
}

@RestController
@RequestMapping('/when')
class Conditions {
  @PostMapping({ path: '/form', params: 'save' }) save() {
    return 'save'
  }

  @PostMapping({ path: '/form', params: 'cancel' }) cancel() {
    return 'cancel'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Arguments, Conditions], errors: { notFound: true } })
