import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Duration, LocalDate } from '@js-joda/core'
import fc from 'fast-check'
import Fastify from 'fastify'
import { BindingResult, FieldError, MultiValueMap, type SessionOptions } from '../../../index.js'
import { fieldName } from '../../../src/binding/field-error.js'
import { StoredClasses } from '../../../src/web/sessions/stored/classes.js'
import { decode } from '../../../src/web/sessions/stored/decode.js'
import { encode } from '../../../src/web/sessions/stored/encode.js'
import { pack, parse, print, unpack } from '../../../src/web/sessions/stored/envelope.js'
import { MockMultipartFile } from '../../../src/testing/index.js'
import { Address, Order } from './shop.js'

const { log } = Fastify()
const knowing = (classes: SessionOptions['classes']) =>
  new StoredClasses({ settings: { classes }, isUsed: true, classes: new Map(), types: [] })
const classes = knowing([Order, Duration as never])
const copy = <T>(value: T, known = classes) =>
  decode(JSON.parse(JSON.stringify(encode(value, known))), known) as T

const VERSION_1 = [
  '{"version":1,"created":1000,"accessed":2000,"timeout":1800000,"attributes":{"user":"ada",',
  '"order":["instance","Order",{"item":"tea","quantity":2,"address":["instance","Address",{"city":"Leeds"}],',
  '"due":["joda","LocalDate","2030-01-01"],"serial":["bigint","9007199254740993"],"tags":["set",["a"]],',
  '"sizes":["map",[["s",2]]],"placed":["date","1970-01-01T00:00:00.005Z"]}],',
  '"misc":["array",[["object",{"a":["undefined"]}],["ref",1],["number","NaN"],["bytes","AQ=="],',
  '["url","http://localhost/"],["text","Duration","PT1M"],["multimap",[["k",["array",["v"]]]]]]],',
  '"result":["bindingResult","order",null,[["objectError","order",["closed"],null,"Closed"],',
  '["fieldError","order",["typeMismatch"],[["fieldName","order","quantity"]],null,"quantity","x",true]],["id"]]}}',
].join('')

test('version 1 of the format is read, and written the same', (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: 3000 })
  const data = unpack(parse(VERSION_1, log) ?? assert.fail(), classes, log)
  const { user, order, misc, result } = Object.fromEntries(data.attributes)
  assert.equal(user, 'ada')
  assert.ok(order instanceof Order && result instanceof BindingResult)
  assert.equal(order.describe(), 'tea,Leeds,TUESDAY,9007199254740994,1,2,5,true')
  const multimap = new MultiValueMap().set('k', ['v'])
  assert.deepEqual(misc, [
    { a: undefined },
    { a: undefined },
    NaN,
    Buffer.of(1),
    new URL('http://localhost/'),
    Duration.ofMinutes(1),
    multimap,
  ])
  assert.deepEqual(
    [result.globalError?.code, result.getFieldValue('quantity'), String(result.fieldError?.arguments?.[0])],
    ['closed', 'x', 'quantity'],
  )
  assert.equal(print(pack(data, classes)), VERSION_1)
  for (const text of [VERSION_1.replace('"version":1', '"version":2'), '{', 'null', '{"version":1}', 7])
    assert.equal(parse(text, log), undefined)
})

test('any plain data survives', () => {
  const data = fc.anything({ withBigInt: true, withDate: false, withMap: true, withSet: true })
  fc.assert(fc.property(data, (value) => assert.deepEqual(copy(value), value)))
})

test('shared and circular references survive', () => {
  const day = LocalDate.of(2030, 1, 1)
  const list: unknown[] = [day, day]
  list.push(list)
  const [first, second, third] = copy(list) as [LocalDate, LocalDate, unknown[]]
  assert.ok(first.equals(day) && first === second && third[2] === third)
})

test("a rejected value that can't be stored is left out of its error", () => {
  const address = new Address()
  const error = new FieldError(
    'order',
    'file',
    [{}, () => {}],
    false,
    ['Size'],
    [/a/, fieldName('order', 'file')],
  )
  const [revived, first, second] = copy([error, address, address] as const)
  assert.deepEqual([revived.rejectedValue, revived.arguments?.map(String)], [undefined, ['/a/', 'file']])
  assert.ok(first instanceof Address && first === second)
})

test('stored data names no other class', () => {
  for (const name of ['Function', 'Object', 'constructor', '__proto__', 'use', 'Clock', ['Order']])
    for (const stored of [
      ['instance', name, {}],
      ['text', name, ''],
      ['joda', name, ''],
      ['ref', name],
      [name],
    ])
      assert.throws(() => decode(stored, classes), TypeError)
})

test('stored data reaches no prototype, and hides no method', () => {
  const properties =
    '{"__proto__":["object",{"admin":true}],"constructor":["object",{"prototype":1}],"describe":1}'
  const order = decode(JSON.parse(`["instance","Order",${properties}]`), classes)
  assert.deepEqual(order, new Order())
  const plain = decode(JSON.parse(`["object",${properties}]`), classes) as object
  assert.equal(Object.getPrototypeOf(plain), Object.prototype)
  assert.equal('admin' in plain, false)
})

test("an attribute that can't be read leaves the others", (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: 3000 })
  const { attributes } = unpack(parse(VERSION_1, log) ?? assert.fail(), knowing([]), log)
  assert.deepEqual([...attributes.keys()], ['user', 'result'])
})

test('what would be lost or mistaken is refused', () => {
  class Counter {
    #count = 0
    next() {
      return ++this.#count
    }
  }
  class Lines extends Array {}
  const Other = class Address {
    street = ''
  }
  const known = knowing([Counter, Lines, Address, Other])
  for (const value of [
    new Counter(),
    new Lines(),
    new Other(),
    new Order(),
    () => {},
    Symbol('a'),
    new WeakMap(),
  ])
    assert.throws(() => encode({ value }, known), { code: 'SPRING_NOT_STORABLE' })
  assert.ok(copy(new Other(), knowing({ Address, OtherAddress: Other })) instanceof Other)
})

test('an upload is refused with a fix that can be followed', () => {
  const form = { photo: new MockMultipartFile('photo', 'bytes') }
  assert.throws(() => encode(form, classes), { code: 'SPRING_NOT_STORABLE', fix: /^Save the file/ })
})
