import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { PatternIndex } from '../../src/mapping/pattern-index.js'
import { PathPattern } from '../../src/mapping/pattern.js'
import { Problem } from '../../src/support/problem.js'

const segment = fc.constantFrom(
  'a',
  'b',
  'a.b',
  '*',
  '**',
  '{}',
  '{*}',
  'a*',
  '*.b',
  '?*',
  '{}.{}',
  '{}?',
  '{:[ab]+}',
  '{:a+}.{}',
)
const patterns = fc.array(segment, { minLength: 1, maxLength: 4 }).map((segments) => {
  let count = 0
  return `/${segments.join('/')}`.replace(/\{\*?/g, (open) => `${open}v${count++}`)
})
const paths = fc.array(fc.constantFrom('a', 'b', 'ab', 'a.b', 'a.a.b', 'a😀'), { minLength: 1, maxLength: 4 })
const runs = { numRuns: 3000 }

/** The whole pattern as one backtracking regex. */
function naiveMatch(pattern: string, path: string[]): object | undefined {
  const fixed: Record<string, string> = { '/**': '(?:/[^/]*)*', '*': '[^/]*', '?': '[^/]', '.': '\\.' }
  const source = pattern.replace(
    /\/\{\*(\w+)\}|\{(\w+)(?::([^}]+))?\}|\/\*\*|[*?.]/g,
    (token, rest?: string, name?: string, regex?: string) =>
      fixed[token] ?? (rest ? `(?<${rest}>(?:/[^/]*)*)` : `(?<${name}>${regex ?? '[^/]*'})`),
  )
  const match = new RegExp(`^${source}$`, 'u').exec(`/${path.join('/')}`)
  return match ? { ...match.groups } : undefined
}

test('a pattern matches and captures as a naive matcher does', () => {
  fc.assert(
    fc.property(patterns, paths, (pattern, path) => {
      assert.deepEqual(new PathPattern(pattern).match(path), naiveMatch(pattern, path))
    }),
    runs,
  )
})

test('any text is a pattern or a Problem', () => {
  const unit = fc.constantFrom(
    ...String.raw`/ { } {a: {b: {c} * ** ? : \ [ ] ( ) (?i) (?<n>x) \1 \Q ^ $ + - a é`.split(' '),
  )
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      try {
        new PathPattern(text).match(['a'])
      } catch (error) {
        assert.ok(error instanceof Problem, String(error))
        assert.equal(error.code, 'SPRING_BAD_PATTERN')
      }
    }),
    runs,
  )
})

test('the index misses no match and no overlap', () => {
  fc.assert(
    fc.property(fc.array(patterns, { minLength: 8 }), paths, (texts, path) => {
      const all = texts.map((text) => new PathPattern(text))
      const index = new PatternIndex<PathPattern>()
      for (const pattern of all) index.add(pattern, pattern)
      const matching = all.filter((pattern) => pattern.match(path))
      for (const found of [index.near(path), ...matching.map((pattern) => index.overlapping(pattern))]) {
        assert.ok(matching.every((pattern) => found.includes(pattern)))
        assert.equal(new Set(found).size, found.length)
      }
    }),
    { numRuns: 500 },
  )
})

test('regexes that share a segment keep their flags and groups to themselves', () => {
  const match = (pattern: string, value: string) => new PathPattern(pattern).match([value])
  assert.deepEqual(match('/img-{a:(?i)x}', 'img-X'), { a: 'X' })
  assert.equal(match('/img-{a:(?i)x}', 'IMG-X'), undefined)
  assert.deepEqual(match('/{a:(.)\\1}-{b:(.)\\1}', 'xx-yy'), { a: 'xx', b: 'yy' })
  assert.equal(match('/{a:(.)\\1}-{b:(.)\\1}', 'xx-yx'), undefined)
  assert.deepEqual(match('/{a:(?<n>.)\\k<n>}-{b:(?<n>.)}', 'xx-y'), { a: 'xx', b: 'y' })
})
