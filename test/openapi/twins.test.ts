import assert from 'node:assert/strict'
import { test } from 'node:test'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import { hasTwin, loadTwin, suiteNames } from '../parity/harness/suites.js'
import { assertValid } from './document.js'

// Between them, the parity suites use nearly every kind of mapping, argument and body.
for (const suite of suiteNames().filter(hasTwin)) {
  test(`the controllers of the ${suite} suite make valid documents`, async (t) => {
    for (const openapi of ['3.0.3', '3.1.0']) {
      const app = Fastify()
      t.after(() => app.close())
      await app.register(swagger, { openapi: { openapi } })
      const twin = await loadTwin(suite)
      await twin(app)
      await app.ready()
      assert.notDeepEqual(app.swagger().paths, {})
      await assertValid(app.swagger())
    }
  })
}
