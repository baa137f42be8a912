import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Validator } from '@seriousme/openapi-schema-validator'
import { buildApp } from '../src/app.js'

test('the library serves a valid OpenAPI document', async (t) => {
  const app = await buildApp({ 'library.database': ':memory:' })
  t.after(() => app.close())
  const document = (await app.inject('/openapi.json')).json()
  assert.deepEqual(await new Validator().validate(structuredClone(document)), { valid: true })
  const upload = document.paths['/books/{id}/cover'].post.requestBody.content['multipart/form-data']
  assert.deepEqual(upload.schema.properties, { cover: { type: 'string', format: 'binary' } })
  assert.deepEqual(
    document.paths['/books'].get.parameters.map(({ name }: { name: string }) => name),
    ['q', 'page', 'size', 'sort'],
  )
})
