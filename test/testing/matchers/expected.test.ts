import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { LocalDate } from '@js-joda/core'
import { assertMatches, matches } from '../../../src/testing/matchers/expected.js'
import {
  content,
  greaterThan,
  hasSize,
  header,
  jsonPath,
  xpath,
} from '../../../src/testing/matchers/index.js'
import { messageOf } from './message.js'

test('a failure carries and shows both sides', () => {
  assert.throws(() => assertMatches('Pets', [1], hasSize(greaterThan(1))), {
    name: 'AssertionError',
    message: /^Pets\n {2}Expected: hasSize\(greaterThan\(1\)\)\n {4}Actual: \[ 1 \]/,
    expected: 'hasSize(greaterThan(1))',
    actual: [1],
  })
})

test('an async predicate is refused, since its promise would always pass', () => {
  assert.throws(() => matches(1, () => Promise.resolve(false)), /must return true or false/)
})

test('a global regex keeps no state', () => {
  const regex = /a/g
  assert.ok(matches('a', regex) && matches('a', regex))
})

test('objects compare by what they hold', () => {
  class Secret {
    readonly #value: number
    constructor(value: number) {
      this.#value = value
    }
    get value(): number {
      return this.#value
    }
  }
  const ring = (): object => {
    const owner = { pets: [] as object[] }
    owner.pets.push({ owner })
    return owner
  }
  assert.ok(matches(ring(), ring()))
  assert.ok(matches({ a: [1] }, runInNewContext('({ a: [1] })')))
  assert.ok(matches(LocalDate.of(2020, 1, 2), LocalDate.parse('2020-01-02')))
  assert.ok(!matches(new Secret(1), new Secret(2)))
  assert.ok(!matches(new Date(1), new Date(2)))
  assert.ok(!matches(1, String))
})

test('a bare message is matched, as a request is', async () => {
  const message = messageOf('{"pets":[{"born":"2020-01-02"}]}', { accept: ['a/b', 'c/d'] })
  await header('Accept', 'a/b')(message)
  await jsonPath('$.pets[%d].%s', 0, 'born').value(LocalDate.of(2020, 1, 2))(message)
  await jsonPath('pets', (pets: object[]) => pets.length === 1)(message)
  await assert.rejects(async () => header('Accept', 'c/d')(message), { actual: ['a/b'] })
})

test('a JSON mismatch names each place', async () => {
  const check = async () => content().json('{a: {b: 1}, c: 2}', true)(messageOf('{"a":{"b":2},"d":3}'))
  await assert.rejects(check, /\$\.a\.b\n[^]*\$\.c is missing[^]*\$\.d is unexpected/)
})

test('a malformed path is an error even where absence would pass', async () => {
  for (const path of [
    '$.a[',
    '$.a.nope()',
    '$[?(@.a = 1)]',
    '$[?(@.a == b)]',
    '$[?(Math.abs(1))]',
    '$[(@.length-1)]',
  ])
    await assert.rejects(
      async () => jsonPath(path).doesNotExist()(messageOf('{}')),
      /Invalid JSON path/,
      path,
    )
  assert.throws(() => jsonPath('$.name', 'Leo'), /no %s or %d/)
})

test('a path sees only own members', async () => {
  for (const path of ['constructor', 'a.length', '__proto__'])
    await jsonPath(path).doesNotHaveJsonPath()(messageOf('{"a":[]}'))
})

test('a body that cannot be parsed fails', async () => {
  await assert.rejects(async () => jsonPath('a').doesNotExist()(messageOf('<p>')), { actual: '<p>' })
  await assert.rejects(async () => xpath('/b').doesNotExist()(messageOf('<a><b></a>')), {
    actual: '<a><b></a>',
  })
})

test('xpath takes namespaces and arguments', async () => {
  const message = messageOf('<a xmlns="urn:a"><b>1</b><b>2</b></a>')
  await xpath('/p:a/p:b[%d]', { p: 'urn:a' }, 2).number(2)(message)
  await assert.rejects(async () => xpath('/p:a', new Map([['p', 'urn:b']])).exists()(message), { actual: [] })
})
