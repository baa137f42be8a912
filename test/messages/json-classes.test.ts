import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import {
  Field,
  JsonIgnore,
  JsonInclude,
  JsonProperty,
  PostMapping,
  RequestBody,
  RestController,
  int,
  listOf,
  long,
  type SpringMappingOptions,
  type TypeRef,
} from '../../index.js'
import { resolveType } from '../../src/binding/resolve-type.js'
import { jsonConverter } from '../../src/messages/json-converter.js'
import { createJsonWriter } from '../../src/messages/json/write.js'
import { parseMime } from '../../src/http/mime.js'
import { assertAnswers, problemsOf, sending, start } from '../app.js'

const write = createJsonWriter()
const json = (text: string) => sending('application/json', text)

function echoing(type: TypeRef, options?: Partial<SpringMappingOptions>): SpringMappingOptions {
  @RestController
  class Echo {
    @PostMapping('/') echo(@RequestBody(type as ObjectConstructor) body: unknown) {
      return body
    }
  }
  return { controllers: [Echo], ...options }
}

function read(type: TypeRef, text: string): unknown {
  const input = {
    mime: parseMime('application/json'),
    bytes: Buffer.from(text),
    text: () => text,
    json: () => JSON.parse(text) as unknown,
  }
  return jsonConverter.readerFor(resolveType(type))!(input)
}

class User {
  @Field name?: string
  @JsonIgnore password?: string
}

test('an undecorated property is written but not bound', async () => {
  class Member extends User {
    isAdmin = false
  }
  await assertAnswers(await start(echoing(Member)), [
    ['POST /', '{"name":"a","isAdmin":false}', json('{"name":"a","isAdmin":true,"password":"p"}')],
  ])
})

test('an ignored property stays hidden wherever its object sits', () => {
  class Team {
    @Field(listOf(User)) users: User[] = [{ name: 'literal', password: 'p' }]
  }
  class Envelope {
    constructor(readonly content: unknown) {}
  }
  const user = Object.assign(new User(), { password: 'p' })
  assert.equal(write(new Team()), '{"users":[{"name":"literal"}]}')
  assert.equal(write([new Envelope({ user })]), '[{"content":{"user":{"name":null}}}]')
  assert.equal(write({ toJSON: () => user }), '{"name":null}')
})

test('an item of a list is written by its own class, whatever stands before it', () => {
  class Account {
    @Field name = 'a'
    @JsonIgnore secret = 's'
  }
  class Admin extends Account {
    @JsonIgnore key = 'k'
    @Field level = 1
  }
  const written: [unknown, string][] = [
    [new Account(), '{"name":"a"}'],
    [new Admin(), '{"name":"a","level":1}'],
    [Object.create(Object.assign(Object.create(Account.prototype), { toJSON: () => 'own' })), '"own"'],
    [{ constructor: 'Account', secret: 's' }, '{"constructor":"Account","secret":"s"}'],
    [Object.assign(Object.create(null), { secret: 's' }), '{"secret":"s"}'],
    [new Date(0), '"1970-01-01T00:00:00.000Z"'],
    [undefined, 'null'],
  ]
  for (const [first, firstText] of written)
    for (const [second, secondText] of written)
      assert.equal(write([1n, first, second]), `[1,${firstText},${secondText}]`)
})

test('any value in any declared property is written as well-formed JSON', () => {
  class Mixed {
    @JsonInclude('NON_NULL') text?: string
    @JsonProperty('"\\\n${x}`') @Field(int) count?: number
    @Field flag?: boolean
    @Field last?: string
  }
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.jsonValue())
  fc.assert(
    fc.property(
      value,
      value,
      value,
      value,
      fc.option(value, { nil: undefined }),
      (text, count, flag, last, extra) => {
        assert.equal(
          write(Object.assign(new Mixed(), { text, count, flag, last, extra })),
          JSON.stringify({ text: text ?? undefined, '"\\\n${x}`': count, flag, last, extra }),
        )
      },
    ),
  )
})

test('an instance that contains itself is refused', () => {
  class Node {
    @Field(() => Node) next: Node = this
  }
  assert.throws(() => write(new Node()), /refers to itself/)
})

test('a mismatch says where it is', () => {
  assert.throws(
    () => read(listOf(User), '[{},{"name":[]}]'),
    /expected a string, but found an array at \$\[1\]\.name/,
  )
})

test('a value class gets every digit of a number', () => {
  class Decimal {
    constructor(readonly text: string) {}
    static parse = (text: string) => new Decimal(text)
  }
  assert.deepEqual(read(listOf(Decimal), '[0.10000000000000000001, "2"]'), [
    new Decimal('0.10000000000000000001'),
    new Decimal('2'),
  ])
})

test('a long beyond the safe range is refused, never rounded', async () => {
  await assertAnswers(await start(echoing(listOf(long))), [
    ['POST /', '[9007199254740991]', json('[9007199254740991]')],
    ['POST /', 400, json('[9007199254740993]')],
    ['POST /', 400, json('[9007199254740993.0]')],
  ])
})

test('a prototype key is dropped by a class, and refused where JSON is kept as it came', async () => {
  class Note {
    @Field(Object) extra: unknown
    @JsonProperty('constructor') maker?: string
  }
  await assertAnswers(await start(echoing(Note)), [
    ['POST /', '{"extra":1,"constructor":null}', json('{"extra":1,"__proto__":{"maker":"x"}}')],
    ['POST /', 400, json('{"extra":{"__proto__":{"a":1}}}')],
    ['POST /', 400, json('{"constructor":1.0,"extra":[{"\\u005f_proto__":{}}]}')],
  ])
})

test('depth and digits follow the limits, and text in strings does not count', async () => {
  await assertAnswers(await start(echoing(Object, { limits: { depth: 2, digits: 4 } })), [
    ['POST /', '[[1234],["[[\\"[12345"]]', json('[[1234],["[[\\"[12345"]]')],
    ['POST /', 400, json('["\\\\",[{}]]')],
    ['POST /', 400, json('[123.45]')],
  ])
})

test('a mistake in a class that is read fails start-up', async () => {
  class Erased {
    @Field tags?: string[]
  }
  class Outer {
    @Field inner?: Erased
  }
  class Opaque {
    @Field pattern?: RegExp
  }
  class Clash {
    @Field a?: string
    @JsonProperty('a') b?: string
  }
  const found = []
  for (const type of [Outer, Outer, Opaque, Clash])
    found.push(...(await problemsOf(echoing(type))).map(({ code, where }) => `${code} ${where}`))
  assert.deepEqual(found, [
    'SPRING_UNKNOWN_TYPE Erased.tags',
    'SPRING_UNKNOWN_TYPE Erased.tags',
    'SPRING_UNKNOWN_TYPE Opaque.pattern',
    'SPRING_BAD_ATTRIBUTE Clash',
  ])
})

test('settings belong to one registration', async () => {
  class Person {
    @Field lastName?: string
    @Field firstName?: string
  }
  const settings = { propertyNamingStrategy: 'SNAKE_CASE', sortPropertiesAlphabetically: true } as const
  await assertAnswers(await start(echoing(Person, { json: settings })), [
    ['POST /', '{"first_name":null,"last_name":null}', json('{}')],
  ])
  await assertAnswers(await start(echoing(Person)), [
    ['POST /', '{"lastName":null,"firstName":null}', json('{}')],
  ])
})
