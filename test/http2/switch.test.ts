import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import type { FastifyInstance } from 'fastify'
import { start } from '../app.js'
import { createApp } from '../create-app.js'
import { get } from '../parity/harness/requests.js'
import { send } from '../parity/harness/send.js'
import { serve } from '../parity/harness/serve.js'
import { listen } from '../socket.js'

const expected = process.env.TEST_HTTP2 ? '2.0' : '1.1'
const tellVersion = (app: FastifyInstance) => void app.get('/', ({ raw }) => raw.httpVersion)

test(`requests arrive as HTTP/${expected}, however a test sends them`, async (t) => {
  const app = await start({}, { before: tellVersion })
  const twin = await serve(async (host) => tellVersion(host))
  t.after(() => twin.close())
  const injected = await app.inject('/')
  const { body } = await (await listen(t, app)).send('GET /').answer
  const sent = await text(body)
  const replayed = await send(twin.port, get('/'))
  assert.deepEqual([injected.body, sent, String(replayed.body)], Array(3).fill(expected))
})

test('inject takes a request to an HTTP/2 server through a socket, and its answer back', async () => {
  const app = createApp({ http2: true }).post('/', ({ raw, host, headers, body }, reply) => {
    reply.code(201).header('x-twice', ['a', 'b'])
    return [raw.httpVersion, raw.socket.remotePort! > 0, host, headers['content-length'], body]
  })
  const headers = { host: 'shop.test', 'content-type': 'text/plain' }
  const answer = await app.inject({ method: 'POST', url: '/', headers, payload: Readable.from(['a', 'b']) })
  assert.deepEqual(
    [answer.statusCode, answer.headers['x-twice'], answer.json()],
    [201, ['a', 'b'], ['2.0', true, 'shop.test', null, 'ab']],
  )
})

test('inject fails when an HTTP/2 server resets the stream', async () => {
  const app = createApp({ http2: true }).get('/', (_request, { raw }) => {
    raw.write('half', () => raw.destroy(new Error('Broken')))
  })
  await assert.rejects(app.inject('/'), /NGHTTP2_INTERNAL_ERROR/)
})
