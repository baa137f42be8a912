import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { it } from 'node:test'

const ENTRIES = {
  '': '../../index.js',
  '/testing': '../../src/testing/index.js',
  '/client': '../../src/client/index.js',
}

const names = (module: object) =>
  Object.entries(module).map(
    ([key, value]) =>
      `${key} ${/^class\b/.test(typeof value === 'function' ? String(value) : '') ? value.name : ''}`,
  )

for (const [entry, source] of Object.entries(ENTRIES)) {
  // A bundler renames on a clash, and an exception's class name shows in logs and answers.
  it(`bundles fastify-spring-mapping${entry} with the exports and class names of its source`, async () => {
    assert.deepEqual(names(await import(`fastify-spring-mapping${entry}`)), names(await import(source)))
  })
}

it('loads no engine with the root import, and imports only two small libraries', () => {
  const root = import.meta.resolve('fastify-spring-mapping')
  const loaded = new Set(['./index.js'])
  let code = ''
  for (const specifier of loaded) {
    if (!specifier.startsWith('./')) continue
    const chunk = readFileSync(new URL(specifier, root), 'utf8')
    for (const [, imported] of chunk.matchAll(/^(?:import|export|\}) (?:.*from )?"(.+)";$/gm))
      loaded.add(imported!)
    code += chunk
  }
  assert.match(code, /class ResponseEntity\b/)
  assert.doesNotMatch(code, /class ServerRouter\b/)
  assert.deepEqual([...loaded].filter((each) => !/^(\.\/|node:)/.test(each)).sort(), [
    'country-to-currency',
    'fastify-plugin',
  ])
})
