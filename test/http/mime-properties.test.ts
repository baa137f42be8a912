import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { parseAccept } from '../../src/http/accept.js'
import {
  ALL,
  compareSpecificity,
  compatibleMime,
  formatMime,
  includesMime,
  InvalidMediaTypeException,
  isConcrete,
  parseMime,
  sameMime,
  sortBySpecificity,
  type Mime,
} from '../../src/http/mime.js'

const RUNS = { numRuns: 2000 }

const textOf = (units: string[], minLength = 0) => fc.string({ unit: fc.constantFrom(...units), minLength })
const token = textOf("abq019!#$%&'+-.^_`|~".split(''), 1)
const parameter = fc.tuple(
  token.filter((name) => name !== 'q'),
  textOf('aZ1 \t"\'\\;,=/é日'.split('')),
)
const anyMime: fc.Arbitrary<Mime> = fc
  .tuple(token, token, fc.array(parameter, { maxLength: 4 }))
  .map(([type, subtype, parameters]) => ({ type, subtype, parameters: new Map(parameters), quality: 1 }))

// Few enough that two picks often overlap.
const range = fc
  .tuple(
    fc.constantFrom('*/*', 'a/*', 'b/*', 'a/*+j', 'a/*+k', 'a/j', 'a/b', 'a/b+j', 'a/b+k', 'b/j'),
    fc.constantFrom('', ';x=1', ';x=1;y=2'),
    fc.constantFrom('', '', ';q=1', ';q=0.5', ';q=0'),
  )
  .map((parts) => parseMime(parts.join('')))

test('what is printed parses back to the same, alone and in a list', () => {
  fc.assert(
    fc.property(anyMime, (mime) => {
      const text = formatMime(mime)
      assert.deepEqual(parseMime(text), mime)
      assert.deepEqual(parseAccept(`${text}, ${text}`), [mime, mime])
    }),
    RUNS,
  )
})

test('any text either parses to something printable or throws InvalidMediaTypeException', () => {
  const noise = textOf(['a/b', 'a', '*', '/', ';', ';x=', ';q=', '.5', '"', "'", '\\', ',', ' ', '\n', '='])
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    noise,
    noise.map((rest) => `a/b;x=${rest}`),
  )
  fc.assert(
    fc.property(text, (header) => {
      let mimes: readonly Mime[]
      try {
        mimes = parseAccept(header)
      } catch (error) {
        assert.ok(error instanceof InvalidMediaTypeException)
        return
      }
      for (const mime of mimes) {
        assert.ok(mime.quality >= 0 && mime.quality <= 1)
        assert.deepEqual(parseMime(formatMime(mime)).parameters, mime.parameters)
      }
    }),
    RUNS,
  )
})

test('inclusion is a partial order with */* on top', () => {
  fc.assert(
    fc.property(range, range, range, (a, b, c) => {
      assert.ok(includesMime(a, a) && includesMime(ALL, a))
      assert.equal(includesMime(a, b) && includesMime(b, a), sameMime(a, b))
      if (includesMime(a, b) && includesMime(b, c)) assert.ok(includesMime(a, c))
    }),
    RUNS,
  )
})

test('compatibility is symmetric, follows from inclusion, and is sameness between concrete types', () => {
  fc.assert(
    fc.property(range, range, (a, b) => {
      assert.equal(compatibleMime(a, b), compatibleMime(b, a))
      if (includesMime(a, b)) assert.ok(compatibleMime(a, b))
      if (isConcrete(a) && isConcrete(b)) assert.equal(compatibleMime(a, b), sameMime(a, b))
    }),
    RUNS,
  )
})

test('sorting keeps every entry and leaves none behind a less specific neighbour', () => {
  fc.assert(
    fc.property(fc.array(range), (list) => {
      const sorted = sortBySpecificity([...list])
      assert.ok(sorted.length === list.length && list.every((mime) => sorted.includes(mime)))
      sorted.slice(1).forEach((next, index) => {
        const order = compareSpecificity(sorted[index]!, next)
        assert.ok(order <= 0)
        assert.equal(order + compareSpecificity(next, sorted[index]!), 0)
      })
    }),
    RUNS,
  )
})
