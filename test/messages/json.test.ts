import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { createJsonWriter } from '../../src/messages/json/write.js'

const writeJson = createJsonWriter()

test('what the native writer can write comes out the same from the full writer', () => {
  const values = fc.anything({
    withBoxedValues: true,
    withDate: true,
    withSparseArray: true,
    withNullPrototype: true,
  })
  fc.assert(
    fc.property(values, (value) => {
      const wrapped = { value, empty: {}, keyed: [{ toJSON: (key: string) => key }] }
      assert.equal(writeJson(wrapped), JSON.stringify(wrapped))
    }),
  )
})

test('maps, sets and bigints keep their content', () => {
  assert.equal(writeJson({ a: new Map([[1, new Set([2n ** 63n])]]) }), '{"a":{"1":[9223372036854775808]}}')
})

test('a cycle is refused, and a shared value is not', () => {
  const shared = new Set<unknown>()
  assert.equal(writeJson([shared, shared]), '[[],[]]')
  assert.throws(() => writeJson(shared.add(shared)), /refers to itself/)
})
