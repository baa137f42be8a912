import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { decoderFor } from '../../src/messages/charset.js'
import { FormFields, parseForm } from '../../src/messages/form.js'
import { DEFAULT_LIMITS } from '../../src/support/limits.js'

test('a form reads back what URLSearchParams wrote', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }))
  fc.assert(
    fc.property(fc.array(fc.tuple(text.filter(Boolean), text)), (pairs) => {
      const { names, values } = parseForm(new URLSearchParams(pairs).toString(), new FormFields())
      assert.deepEqual(
        names.map((name, index) => [name, values[index]]),
        pairs,
      )
    }),
  )
})

test('escapes are read in the given charset', () => {
  assert.equal(parseForm('a=%E9+%2B', new FormFields(), decoderFor('ISO-8859-1')).first('a'), 'é +')
})

test('a malformed or oversized form is a 400', () => {
  for (const text of ['a=%', 'a=%zz', '=1', 'a&'.repeat(DEFAULT_LIMITS.parameters + 1)])
    for (const decode of [undefined, decoderFor('latin1')])
      assert.throws(() => parseForm(text, new FormFields(), decode), { statusCode: 400 })
})
