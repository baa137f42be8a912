import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { formatRequestPath, parseMatrix, parseRequestPath } from '../../src/mapping/request-path.js'

const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }))
const escapeAll = (value: string): string => Buffer.from(value).toString('hex').replace(/../g, '%$&')

test('every spelling of a path gives the same segments, and so does its normal form', () => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), fc.constantFrom('', ';', ';a=%2F'), (segments, matrix) => {
      const spelled = segments.map((segment) => `/${escapeAll(segment)}${matrix}`).join('')
      assert.deepEqual(parseRequestPath(spelled)?.segments, segments)
      const normal = formatRequestPath(segments)
      assert.deepEqual(parseRequestPath(normal)?.segments, segments)
      assert.doesNotMatch(normal, /[;?#\s]/)
    }),
  )
})

test('matrix variables survive encoding', () => {
  const variables = fc.uniqueArray(
    fc.tuple(
      text.filter((name) => name.trim() !== ''),
      fc.array(text.filter(Boolean), { minLength: 1 }),
    ),
    { selector: ([name]) => name },
  )
  fc.assert(
    fc.property(variables, (entries) => {
      const written = entries.map(([name, values]) => `${escapeAll(name)}=${values.map(escapeAll).join()}`)
      assert.deepEqual([...parseMatrix(written.join(';'))], entries)
    }),
  )
})

test('the matrix content of an accepted path always parses', () => {
  const unit = fc.constantFrom('/', ';', '=', ',', '%', '%C3', '%A9', '%3B', 'a')
  fc.assert(
    fc.property(fc.string({ unit }), (path) => {
      for (const matrix of parseRequestPath(`/${path}`)?.matrix ?? [])
        assert.doesNotThrow(() => parseMatrix(matrix))
    }),
    { numRuns: 1000 },
  )
})
