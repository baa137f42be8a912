import assert from 'node:assert/strict'
import { test } from 'node:test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { assertValid, ref, type Json } from './document.js'

test('the pet store serves Swagger UI and a valid document', async (t) => {
  const main = fileURLToPath(new URL('../../examples/rest/main.js', import.meta.url))
  const server = spawn(process.execPath, [main], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  t.after(() => server.kill())
  const [output] = await once(server.stdout, 'data')
  const [ui = ''] = /http:\/\/127\.0\.0\.1:\d+\/docs/.exec(String(output)) ?? []
  assert.match(await (await fetch(ui)).text(), /id="swagger-ui"/)
  assert.equal((await fetch(`${ui}/static/swagger-ui-bundle.js`, { method: 'HEAD' })).status, 200)
  const document: Json = await (await fetch(`${ui}/json`)).json()
  await assertValid(document)
  assert.deepEqual(Object.keys(document.paths), ['/pets', '/pets/{id}'])
  assert.deepEqual(
    document.paths['/pets/{id}'].get.responses[200].content['application/json'].schema,
    ref('Pet'),
  )
})
