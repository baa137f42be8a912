import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { PathPattern } from '../../../src/mapping/pattern.js'
import { coverageOf, covers } from '../../../src/web/interceptors/coverage.js'

const patterns = (...texts: string[]) => texts.map((text) => new PathPattern(text))

test('the usual patterns are decided at start-up', () => {
  const paths = { include: patterns('/admin/**', '/pets/*/edit'), exclude: patterns('/admin/login') }
  const of = (text: string) => coverageOf(paths, patterns(`/api${text}`), 1)
  for (const text of ['/admin', '/admin/users/{id}', '/pets/{id:\\d+}/edit']) assert.equal(of(text), 'always')
  for (const text of ['', '/admin/login', '/pets/{id}', '/files/**']) assert.equal(of(text), 'never')
  for (const text of ['/admin/{page}', '/{a}', '/**']) assert.equal(of(text), 'sometimes')
})

test('what start-up decides holds for every path of the handler', () => {
  const pattern = fc
    .array(fc.constantFrom('a', 'b', '', '*', '**', 'a*', '?', '{v}', '{v:a+}'), {
      minLength: 1,
      maxLength: 3,
    })
    .map(
      (parts) => new PathPattern(parts.map((part, index) => `/${part.replace('v', `v${index}`)}`).join('')),
    )
  const names = ['a', 'b', 'aa', '']
  const longer = (paths: string[][]) => paths.flatMap((path) => names.map((name) => [...path, name]))
  const all = [1, 2, 3, 4].flatMap((length) => Array.from({ length }).reduce<string[][]>(longer, [[]]))
  fc.assert(
    fc.property(pattern, pattern, fc.array(pattern, { maxLength: 1 }), (handler, include, exclude) => {
      const coverage = coverageOf({ include: [include], exclude }, [handler], 0)
      if (coverage === 'sometimes') return
      for (const path of all.filter((each) => handler.match(each))) {
        const isCovered = Boolean(include.match(path)) && !exclude[0]?.match(path)
        assert.equal(isCovered, coverage === 'always', `${handler.text} ${include.text} /${path.join('/')}`)
      }
    }),
    { numRuns: 3000 },
  )
})

test('dot segments and doubled slashes are guarded as what they resolve to', () => {
  const paths = { include: patterns('/files/secret/**', '/docs/**'), exclude: patterns('/docs/public/**') }
  for (const path of [
    'files//secret/a',
    'files/./secret',
    'files/x/../secret/a',
    'docs/public/../a',
    'docs/../a',
  ])
    assert.equal(covers(paths, path.split('/')), true, path)
  assert.equal(covers(paths, ['docs', 'public', '', 'a']), false)
})
