import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { MappingAttributes } from '../../src/mapping/decorators.js'
import { buildMapping, describeMapping } from '../../src/mapping/mapping.js'

const build = (outer: MappingAttributes, inner: MappingAttributes, prefix = '') =>
  buildMapping(outer, inner, { prefix, resolvePlaceholders: (text) => text })

test('names join with #', () => {
  assert.equal(build({ name: 'Pets' }, { name: 'list' }).name, 'Pets#list')
  assert.equal(build({}, { name: 'list' }).name, 'list')
  assert.equal(build({}, {}).name, undefined)
})

test('paths multiply, below the prefix', () => {
  assert.equal(
    describeMapping(build({ path: ['a', '/b/'] }, { value: ['x', '/y'] }, '/p')),
    '/p/a/x, /p/a/y, /p/b/x, /p/b/y',
  )
  assert.equal(describeMapping(build({}, {}, '/p')), '/p/, /p')
})

test('methods, params and headers add up, and media types are overridden', () => {
  const mapping = build(
    { method: 'GET', params: 'a', headers: 'X-A', consumes: 'text/csv', produces: 'text/csv' },
    { method: 'PUT', params: ['a', '!b'], headers: ['x-a', 'Accept=text/html'] },
  )
  assert.equal(
    describeMapping(mapping),
    'GET,PUT / params(!b, a) headers(x-a) consumes(text/csv) produces(text/html)',
  )
})

test('each mistake has its code', () => {
  const mistakes: [object, string][] = [
    [{ path: '/a', value: '/b' }, 'SPRING_BAD_ATTRIBUTE'],
    [{ method: 'get' }, 'SPRING_BAD_ATTRIBUTE'],
    [{ params: '=a' }, 'SPRING_BAD_CONDITION'],
    [{ consumes: 'json' }, 'SPRING_BAD_MEDIA_TYPE'],
    [{ path: '/{id}' }, 'SPRING_BAD_PATTERN'],
  ]
  for (const [inner, code] of mistakes) assert.throws(() => build({ path: '/{id}' }, inner), { code })
  assert.throws(() => build({}, { produce: 'a/b' } as object), /Did you mean "produces"/)
})
