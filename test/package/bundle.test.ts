import assert from 'node:assert/strict'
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
