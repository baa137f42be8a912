import assert from 'node:assert/strict'
import { test } from 'node:test'
import { InvalidMediaTypeException, MediaType } from '../../src/http/index.js'
import { compatibleMime, formatMime, includesMime, isConcrete, parseMime } from '../../src/http/mime.js'

test('lower-cases names, unquotes values and takes q apart', () => {
  assert.deepEqual(parseMime(' Text/HTML ;\tCharset = "UTF-8"; Q=.2;; x="a;b\\"c";'), {
    type: 'text',
    subtype: 'html',
    parameters: new Map([
      ['charset', 'UTF-8'],
      ['x', 'a;b"c'],
    ]),
    quality: 0.2,
  })
})

test('prints without spaces or q, quoting only where needed', () => {
  for (const [written, printed] of [
    ['*', '*/*'],
    ['text/plain; charset="UTF-8"; q=0.5', 'text/plain;charset=UTF-8'],
    ['a/b;x="1 2";y=""', 'a/b;x="1 2";y=""'],
    ["a/b;x='c/d'", 'a/b;x="c/d"'],
    ['a/b;x="\\\\"', 'a/b;x="\\\\"'],
  ] as const)
    assert.equal(formatMime(parseMime(written)), printed)
})

test("reads q in Java's number syntax", () => {
  for (const [q, quality] of [
    ['1.', 1],
    ['1e-1', 0.1],
    ['0.5f', 0.5],
    ['"0.5"', 0.5],
    ['-0', 0],
  ] as const) {
    assert.equal(parseMime(`a/b;q=${q}`).quality, quality)
  }
})

test('refuses malformed media types', () => {
  const essences = ['', ' ', 'a', 'a/', '/b', '*/b', 'a/b/c', 'a / b', 'a/b,c/d', 'é/b', 'a/b\n']
  const parameters = [
    'x',
    'x=',
    '=y',
    'x=a b',
    'x="a',
    'x="a"b',
    'x="a\\"',
    'x="\r\n"',
    'x=1;X=2',
    'q=2',
    'q=x',
    'q=""',
  ]
  for (const text of [...essences, ...parameters.map((parameter) => `a/b;${parameter}`)]) {
    assert.throws(() => parseMime(text), InvalidMediaTypeException, JSON.stringify(text))
  }
})

test('ranges include by wildcard and by suffix', () => {
  for (const [range, other, includes, compatible] of [
    ['*/*', 'text/plain', true, true],
    ['text/*', 'text/plain', true, true],
    ['text/plain', 'text/*', false, true],
    ['text/*', 'image/png', false, false],
    ['text/plain;charset=UTF-8', 'text/plain', true, true],
    ['application/*+json', 'application/problem+json', true, true],
    ['application/*+json', 'application/json', false, true],
    ['application/*+json', 'application/*+xml', false, false],
    ['application/json', 'application/problem+json', false, false],
  ] as const) {
    const [a, b] = [parseMime(range), parseMime(other)]
    assert.deepEqual([includesMime(a, b), compatibleMime(a, b)], [includes, compatible], `${range} ${other}`)
  }
})

test('a type with any wildcard is not concrete', () => {
  const concrete = ['*/*', 'a/*', 'a/*+json', 'a/b+json'].filter((text) => isConcrete(parseMime(text)))
  assert.deepEqual(concrete, ['a/b+json'])
})

test('MediaType has both spellings of each constant, and checks what it parses', () => {
  const constants = new Map<string, unknown>(Object.entries(MediaType))
  for (const [name, value] of constants) {
    if (name.endsWith('_VALUE')) assert.equal(constants.get(name.slice(0, -'_VALUE'.length)), value)
  }
  assert.equal(MediaType.parseMediaType('text/csv;header=present'), 'text/csv;header=present')
  assert.throws(() => MediaType.parseMediaType('csv'), {
    name: 'InvalidMediaTypeException',
    mediaType: 'csv',
  })
})
