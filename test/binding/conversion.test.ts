import assert from 'node:assert/strict'
import { test } from 'node:test'
import { PassThrough, Readable } from 'node:stream'
import fc from 'fast-check'
import { ConversionService } from '../../src/binding/conversion.js'
import { enumOf, int, int64, listOf, long } from '../../src/binding/index.js'
import { resolveType } from '../../src/binding/resolve-type.js'
import { Annotations } from '../../src/metadata/reflection.js'

const converterFor = (ref: unknown) =>
  new ConversionService().converterFor(resolveType(ref), new Annotations([]))
const convert = (ref: unknown, text: string): unknown => converterFor(ref)!(text)

test('whole numbers are exact or refused', () => {
  const ranges = [
    [int, -(2n ** 31n), 2n ** 31n],
    [long, 1n - 2n ** 53n, 2n ** 53n],
    [int64, -(2n ** 63n), 2n ** 63n],
  ] as const
  for (const [type, min, limit] of ranges) {
    fc.assert(
      fc.property(fc.constantFrom(min, 0n, 10n ** 9n, limit), fc.bigInt(-3n, 3n), (edge, offset) => {
        const value = edge + offset
        if (value >= min && value < limit) assert.equal(String(convert(type, `${value}`)), `${value}`)
        else assert.throws(() => convert(type, `${value}`), RangeError)
      }),
    )
    assert.throws(() => convert(type, '1.5'), RangeError)
  }
})

test('enums are read by string value or by numeric name', () => {
  enum Mixed {
    Low,
    High,
    Text = 'text',
  }
  assert.deepEqual(convert(listOf(enumOf(Mixed)), 'Low,High,text'), [0, 1, 'text'])
  for (const text of ['0', 'low', 'Text', 'constructor'])
    assert.throws(() => convert(enumOf(Mixed), text), /one of Low, High, text/)
})

test('a static factory is called on its class', () => {
  class Code {
    constructor(readonly text: string) {}
    static of(text: string): Code {
      return new this(text)
    }
  }
  class Sku extends Code {}
  assert.deepEqual(convert(Sku, 'a'), new Sku('a'))
  assert.equal(convert(Sku, ''), undefined)
})

test("the platform's statics are not factories", () => {
  for (const type of [
    class {},
    class extends Date {},
    class extends Array {},
    Readable,
    PassThrough,
    Int32Array,
  ])
    assert.equal(converterFor(type), undefined)
})

test('a bad URL or date is refused', () => {
  assert.equal(String(convert(URL, 'https://example.com')), 'https://example.com/')
  assert.throws(() => convert(URL, 'junk'), RangeError)
  for (const text of ['2023-02-29', '2024-01-01T10:00', '1'])
    assert.throws(() => convert(Date, text), RangeError)
})
