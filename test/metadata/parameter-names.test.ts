import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { parameterNames } from '../../src/metadata/parameter-names.js'

const namesIn = (method: string) =>
  parameterNames(Object.values(runInNewContext(`({ ${method} {} })`) as object)[0])

test('names are found whatever surrounds them', () => {
  const head = fc.constantFrom('m', 'async m', '*m', '"a(b"', '[String("m")]', 'm /* (x) */')
  const after = fc.constantFrom(
    '',
    ' /* x, y) */',
    ' // x, (\n',
    ' = ",)"',
    " = '\\''",
    ' = f(1, [2, 3])',
    ' = 4 / 2',
    ' = /[,)/]/',
    ' = () => /,\\)/',
    ' = x || /\\(/',
    ' = `${`,)`}`',
    ' = `${{ a: 1 }.a},`',
    ' = function (x, y) { return /,}/ }',
  )
  fc.assert(
    fc.property(head, fc.array(after), fc.constantFrom('', '...rest'), (name, tails, rest) => {
      const list = tails.map((tail, index) => `$p${index}${tail},`).join('')
      assert.deepEqual(
        namesIn(`${name}(${list}${rest})`),
        tails.map((_, index) => `$p${index}`),
      )
    }),
    { numRuns: 300 },
  )
})

test('a destructured parameter has no name, and an escaped one is decoded', () => {
  assert.deepEqual(namesIn(String.raw`m({ a, b }, [c], gr\u00F6\u00DFe, \u{e9})`), [
    undefined,
    undefined,
    'größe',
    'é',
  ])
})
