import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Instant, LocalDate, ZonedDateTime } from '@js-joda/core'
import * as v from 'valibot'
import { z } from 'zod'
import {
  BindingResult,
  ConstraintViolationException,
  createConstraint,
  Each,
  ExceptionHandler,
  Field,
  GetMapping,
  HandlerMethodValidationException,
  InitBinder,
  int,
  listOf,
  MethodArgumentNotValidException,
  Min,
  ModelAttribute,
  NotBlank,
  Pattern,
  PostMapping,
  RequestBody,
  RequestParam,
  RequestPart,
  RestController,
  Size,
  Valid,
  Validated,
  WebDataBinder,
  type Errors,
  type FieldError,
  type Validator,
} from '../../../index.js'
import { isEmail } from '../../../src/binding/validation/email.js'
import { compareWithNow } from '../../../src/binding/validation/time.js'
import { assertAnswers, problemsOf, sending, start } from '../../app.js'

const json = (body: unknown) => sending('application/json', JSON.stringify(body))
const list = (errors: readonly object[]) =>
  (errors as Partial<FieldError>[]).map(({ field = '', code }) => `${field}:${code}`).join(' ')

class Reporting {
  @ExceptionHandler(MethodArgumentNotValidException) invalid(error: MethodArgumentNotValidException) {
    return list(error.allErrors)
  }
  @ExceptionHandler(HandlerMethodValidationException) invalidCall(error: HandlerMethodValidationException) {
    return error.allErrors.map(({ codes }) => codes[0]).join(' ')
  }
  @ExceptionHandler(ConstraintViolationException) violated(error: ConstraintViolationException) {
    return error.message
  }
}

test('applies Standard Schemas wherever they stand', async () => {
  const pet = z.object({ tags: z.array(z.string().trim().min(1)) })
  const free = v.pipeAsync(
    v.string(),
    v.checkAsync(async (name) => name !== 'taken'),
    v.toUpperCase(),
  )
  class Owner {
    @Field(listOf(free)) names: string[] = []
  }
  @RestController
  class Schemas extends Reporting {
    @PostMapping('/pet') pet(@RequestBody(pet) body: z.infer<typeof pet>) {
      return body
    }
    @PostMapping('/owner') owner(@RequestBody body: Owner) {
      return body.names
    }
    @GetMapping('/n') n(@RequestParam('n', z.coerce.number().max(5)) n: number) {
      return n + 1
    }
  }
  await assertAnswers(await start({ controllers: [Schemas] }), [
    ['POST /pet', '{"tags":["a"]}', json({ tags: [' a '], extra: 1 })],
    ['POST /pet', 'tags[1]:too_small', json({ tags: ['a', ' '] })],
    ['POST /pet', ':invalid_type', json([])],
    ['POST /owner', '["A"]', json({ names: ['a'] })],
    ['POST /owner', 'names[1]:check', json({ names: ['a', 'taken'] })],
    ['GET /n?n=2', '3'],
    ['GET /n?n=6', 'n:too_big'],
  ])
})

test('runs async, class-level, inherited and self-referring constraints, and caps their errors', async () => {
  const Free = createConstraint<string>('Free', {
    message: 'is taken',
    isValid: async (name) => name !== 'taken',
  })
  const Childless = createConstraint<Node>('Childless', {
    message: 'is a leaf',
    isValid: (node) => node?.name !== 'leaf' || node.children.length === 0 || { property: 'children' },
  })
  class Named {
    @NotBlank name?: string
  }
  @Childless
  class Node extends Named {
    @Free override name?: string = undefined
    @Valid @Field(listOf(() => Node)) children: Node[] = []
  }
  @RestController
  class Trees extends Reporting {
    @PostMapping('/') add(@Valid @RequestBody node: Node) {
      return 'ok'
    }
    @PostMapping('/count') count(@Valid @RequestBody(listOf(Named)) all: Named[], result: BindingResult) {
      return result.errorCount
    }
  }
  await assertAnswers(await start({ controllers: [Trees] }), [
    ['POST /', 'ok', json({ name: 'a', children: [{ name: 'leaf' }] })],
    ['POST /', 'name:Free children[0].name:NotBlank', json({ name: 'taken', children: [{}] })],
    ['POST /', 'children:Childless', json({ name: 'leaf', children: [{ name: 'a' }] })],
    ['POST /count', '1000', json(Array.from({ length: 3000 }, () => ({})))],
  ])
})

test('runs the global validator and those of a binder', async () => {
  class Pet {
    @NotBlank name?: string
  }
  const rejecting = (code: string): Validator => ({
    supports: (type) => type === Pet,
    validate: async (_, errors: Errors) => errors.rejectValue('name', code),
  })
  @RestController
  class Pets extends Reporting {
    @InitBinder('pet') init(binder: WebDataBinder) {
      binder.addValidators(rejecting('local'))
    }
    @PostMapping('/') add(@Valid @RequestBody pet: Pet) {
      return 'ok'
    }
    @PostMapping('/unmarked') unmarked(@RequestBody pet: Pet, result: BindingResult) {
      return result.errorCount
    }
  }
  await assertAnswers(await start({ controllers: [Pets], validator: rejecting('global') }), [
    ['POST /', 'name:NotBlank name:global name:local', json({})],
    ['POST /unmarked', '0', json({})],
  ])
})

test('checks parameters, and throws ConstraintViolationException in a @Validated class', async () => {
  @RestController
  class Plain extends Reporting {
    @GetMapping('/plain') find(
      @RequestParam('id', listOf(int)) @Each(Min(1)) ids: number[],
      @RequestParam('q') @Pattern(/a|ab/g) q: string,
    ) {
      return 'ok'
    }
  }
  @Validated
  @RestController
  class Proxied extends Reporting {
    @GetMapping('/proxied') find(@RequestParam('id', int) @Min(1) id: number) {
      return 'ok'
    }
  }
  await assertAnswers(await start({ controllers: [Plain, Proxied] }), [
    ['GET /plain?id=1&q=ab', 'ok'],
    ['GET /plain?id=1,0&q=abc', 'Min.plain#find.ids Pattern.plain#find.q'],
    ['GET /proxied?id=0', 'find.id: must be greater than or equal to 1'],
  ])
})

test('refuses at start-up what could never be validated', async () => {
  class Sized {
    @Size({ max: 1 }) age?: number
  }
  @RestController
  class Wrong {
    @PostMapping('/a') a(@Valid @RequestBody body: { name: string }) {}
    @PostMapping('/b') b(@Valid @RequestBody body: Sized) {}
    @PostMapping('/c') c(result: BindingResult) {}
    @PostMapping('/d') d(@RequestParam('q') @Pattern('(') q: string) {}
  }
  assert.deepEqual(
    (await problemsOf({ controllers: [Wrong] })).map(({ code }) => code),
    [
      'SPRING_NOTHING_TO_VALIDATE',
      'SPRING_BAD_CONSTRAINT',
      'SPRING_MISPLACED_BINDING_RESULT',
      'SPRING_BAD_CONSTRAINT',
    ],
  )
})

test('places js-joda values in time', () => {
  const values = [
    LocalDate.of(2000, 1, 1),
    LocalDate.now(),
    Instant.EPOCH,
    ZonedDateTime.parse('2999-01-01T00:00Z'),
  ]
  assert.deepEqual(
    values.map((value) => Math.sign(compareWithNow(value))),
    [-1, 0, -1, 1],
  )
  assert.equal(compareWithNow('2000'), NaN)
})

test('refuses addresses that would make a pattern backtrack', () => {
  for (const text of [
    `${'a'.repeat(63)}(@b`,
    `a@${'a-'.repeat(120)}(`,
    `"${'.'.repeat(62)}@b`,
    'a'.repeat(1e6),
  ])
    assert.equal(isEmail(text), false)
})

test('BindingResult names nested fields and finds them by prefix', () => {
  const result = new BindingResult({ home: { city: 'x' } }, 'owner')
  result.pushNestedPath('home')
  result.rejectValue('city', 'unknown', 'No such city')
  result.popNestedPath()
  result.reject('closed')
  assert.deepEqual(
    result.getFieldErrors('home.*').map(({ rejectedValue, codes }) => [rejectedValue, codes]),
    [['x', ['unknown.owner.home.city', 'unknown.home.city', 'unknown.city', 'unknown']]],
  )
  assert.deepEqual(result.globalError?.codes, ['closed.owner', 'closed'])
})

test('applies the schemas of form objects', async () => {
  const query = z.object({ page: z.coerce.number().min(1) })
  class Search {
    @Field(z.string().trim().min(2)) q = ''
  }
  @RestController
  class Forms extends Reporting {
    @GetMapping('/field') field(search: Search) {
      return search.q
    }
    @GetMapping('/whole') whole(@ModelAttribute('query', query) { page }: z.infer<typeof query>) {
      return page + 1
    }
  }
  await assertAnswers(await start({ controllers: [Forms] }), [
    ['GET /field?q=+ab+', 'ab'],
    ['GET /field?q=a', 'q:too_small'],
    ['GET /whole?page=1', '2'],
    ['GET /whole?page=0', 'page:too_small'],
  ])
})

test('validates a part under its own name', async () => {
  class Pet {
    @NotBlank name?: string
  }
  @RestController
  class Parts {
    @PostMapping('/') add(@Valid @RequestPart('meta') pet: Pet, result: BindingResult) {
      return result.fieldError?.codes[0]
    }
  }
  const body =
    '--b\r\nContent-Disposition: form-data; name="meta"\r\nContent-Type: application/json\r\n\r\n{}\r\n--b--\r\n'
  await assertAnswers(await start({ controllers: [Parts] }), [
    ['POST /', 'NotBlank.meta.name', sending('multipart/form-data; boundary=b', body)],
  ])
})
