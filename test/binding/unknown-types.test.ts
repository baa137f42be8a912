import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  enumOf,
  Field,
  int,
  int64,
  listOf,
  NotBlank,
  PostMapping,
  RequestBody,
  RestController,
  Valid,
  type Validator,
} from '../../index.js'
import { assertAnswers, problemsOf, sending, start } from '../app.js'
import { load, WITHOUT_TYPES } from '../toolchains.js'

const json = (body: string) => sending('application/json', body)
const validator: Validator = { supports: () => true, validate: (_, errors) => errors.reject('never') }
const summary = async (...given: Parameters<typeof problemsOf>) =>
  (await problemsOf(...given)).map(({ code, where }) => `${code} ${where}`)

class Pet {
  @NotBlank name?: string
}

for (const [name, options] of WITHOUT_TYPES) {
  const controllers = () =>
    load<'Bare' | 'Written' | 'Validated'>(
      options,
      'Args, PostMapping, RequestBody, RestController, Valid',
      `@RestController export class Bare { @PostMapping('/') @Args(RequestBody) add(pet) { return pet } }
      @RestController export class Written { @PostMapping('/') @Args(RequestBody(Object)) add(pet) { return pet } }
      @RestController export class Validated { @PostMapping('/') @Args([Valid, RequestBody]) add(pet) {} }`,
    )

  test(`a body of no type is the JSON as it came, with a warning unless it says so, under ${name}`, async ({
    mock,
  }) => {
    const { Bare, Written } = await controllers()
    const { mock: warned } = mock.method(process, 'emitWarning', () => {})
    await assertAnswers(await start({ controllers: [Written] }), [['POST /', '{"a":1}', json('{"a":1}')]])
    assert.equal(warned.callCount(), 0)
    await assertAnswers(await start({ controllers: [Bare] }), [['POST /', '{"a":1}', json('{"a":1}')]])
    assert.equal(warned.callCount(), 1)
    assert.match(
      JSON.stringify(warned.calls[0]?.arguments),
      /Bare\.add\(\).*SPRING_UNTYPED_BODY.*@RequestBody\(Object\)/,
    )
  })

  test(`@Valid on such a body fails start-up, even beside a validator, under ${name}`, async ({ mock }) => {
    mock.method(process, 'emitWarning', () => {})
    const { Validated } = await controllers()
    for (const rest of [{}, { validator }])
      assert.deepEqual(await summary({ controllers: [Validated], ...rest }), [
        'SPRING_NOTHING_TO_VALIDATE Validated.add()',
      ])
  })
}

test('a validator alone checks a body only where Object is written', async () => {
  @RestController
  class Union {
    @PostMapping('/') add(@Valid @RequestBody({ required: false }) _pet: Pet | undefined) {}
  }
  @RestController
  class Written {
    @PostMapping('/') add(@Valid @RequestBody(Object) _pet: { name: string }) {}
  }
  assert.deepEqual(await summary({ controllers: [Union], validator }), [
    'SPRING_NOTHING_TO_VALIDATE Union.add()',
  ])
  await assertAnswers(await start({ controllers: [Written], validator }), [['POST /', 400, json('{}')]])
})

function taking(type: new () => object) {
  @RestController
  class Taker {
    @PostMapping('/') add(@Valid @RequestBody(type) body: object) {
      return body
    }
  }
  return { controllers: [Taker] }
}

test('a constraint on a parameter of the constructor fails start-up', async () => {
  class Owner {
    @NotBlank city?: string
    constructor(@NotBlank readonly name?: string) {}
  }
  assert.deepEqual(await summary(taking(Owner)), ['SPRING_BAD_CONSTRAINT Owner'])
})

test('a written type that a private property cannot hold fails start-up', async () => {
  class One {
    @Field(Pet) protected pets?: Pet[]
  }
  class Many {
    @Field(listOf(String)) protected tag?: string
  }
  class Wide {
    @Field(int64) protected id?: number
  }
  class Text {
    @Field(int) protected id?: string
  }
  const found = await Promise.all([One, Many, Wide, Text].map((type) => summary(taking(type))))
  assert.deepEqual(
    found.flat(),
    ['One.pets', 'Many.tag', 'Wide.id', 'Text.id'].map((where) => `SPRING_WRONG_TYPE ${where}`),
  )

  class Right {
    @Field(enumOf({ LOW: 0 })) protected level?: number
    @Field(int64) protected id?: bigint
    @Field(Object) protected tags?: string[]
  }
  const body = '{"level":"LOW","id":1,"tags":["a"]}'
  await assertAnswers(await start(taking(Right)), [['POST /', body, json(body)]])
})
