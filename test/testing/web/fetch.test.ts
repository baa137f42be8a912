import assert from 'node:assert/strict'
import { EventEmitter, once } from 'node:events'
import { test } from 'node:test'
import Fastify from 'fastify'
import {
  GetMapping,
  PostMapping,
  RequestParam,
  RestController,
  SseEmitter,
  MultipartFile,
} from '../../../index.js'
import { mockFetch } from '../../../src/testing/index.js'
import { start } from '../../app.js'

const events = new EventEmitter()

@RestController
class Streams {
  @GetMapping('/ticks')
  ticks() {
    const emitter = new SseEmitter(0)
    emitter.onCompletion(() => events.emit('left'))
    void emitter.send('tick')
    return emitter
  }

  @PostMapping('/upload')
  upload(@RequestParam('file') file: MultipartFile) {
    return `${file.originalFilename} ${file.size}`
  }
}

const plain = Fastify()
plain.all('/echo', ({ method, body, headers, protocol, host }) => ({
  method,
  body,
  type: headers['content-type'],
  at: `${protocol}://${host}`,
}))
plain.all<{ Params: { status: string }; Querystring: { to?: string } }>(
  '/redirect/:status',
  (request, reply) => reply.redirect(request.query.to ?? '/echo', Number(request.params.status)),
)
plain.get('/loop', (_, reply) => reply.redirect('/loop'))
plain.get('/empty', (_, reply) => reply.code(204).header('set-cookie', ['a=1', 'b=2']).send())
plain.get('/broken', (_, { raw }) => void raw.write('half', () => raw.destroy()))
plain.get('/silent', (_, { raw }) => {
  raw.once('close', () => events.emit('left'))
  events.emit('came')
})
const fetch = mockFetch(plain)
const streams = mockFetch(await start({ controllers: [Streams] }))

test('takes a path, a URL or a Request', async () => {
  assert.deepEqual(await (await fetch('/echo')).json(), { method: 'GET', at: 'http://localhost' })
  assert.deepEqual(await (await fetch(new URL('https://shop.test:8443/echo'))).json(), {
    method: 'GET',
    at: 'https://shop.test:8443',
  })
  const request = new Request('http://localhost/echo', { method: 'PUT', body: 'é' })
  assert.equal(((await (await fetch(request)).json()) as { body: string }).body, 'é')
  await assert.rejects(fetch('file:///echo'), /Expected an HTTP URL/)
})

test('sends FormData as an upload', async () => {
  const body = new FormData()
  body.set('file', new Blob(['12345']), 'a.txt')
  assert.equal(await (await streams('/upload', { method: 'POST', body })).text(), 'a.txt 5')
})

test('gives no body where HTTP has none, and each cookie apart', async () => {
  const response = await fetch('/empty')
  assert.deepEqual(
    [response.status, response.body, response.headers.getSetCookie()],
    [204, null, ['a=1', 'b=2']],
  )
  assert.equal((await fetch('/echo', { method: 'HEAD' })).body, null)
})

test('follows redirects by the rules of fetch', async () => {
  const at = 'http://localhost'
  for (const status of [301, 302, 303, 307, 308]) {
    const response = (await fetch(`/redirect/${status}`, { method: 'POST', body: 'x' })).clone()
    assert.deepEqual([response.url, response.redirected], [`${at}/echo`, true])
    const kept = { method: 'POST', body: 'x', type: 'text/plain;charset=UTF-8', at }
    assert.deepEqual(await response.json(), status < 307 ? { method: 'GET', at } : kept)
  }
  assert.equal((await fetch('/redirect/302', { redirect: 'manual' })).headers.get('location'), '/echo')
  await assert.rejects(fetch('/redirect/302', { redirect: 'error' }), /Unexpected redirect/)
  await assert.rejects(fetch('/loop'), /More than 20 redirects/)
  await assert.rejects(fetch('/redirect/302?to=//other.test/'), /leaves the application/)
})

test('streams an endless body until it is cancelled', async () => {
  const reader = (await streams('/ticks')).body!.pipeThrough(new TextDecoderStream()).getReader()
  assert.match((await reader.read()).value ?? '', /^data:/)
  await Promise.all([once(events, 'left'), reader.cancel()])
})

test('aborts before the request, before the headers and in the body', async () => {
  const reason = new Error('enough')
  await assert.rejects(fetch('/echo', { signal: AbortSignal.abort(reason) }), reason)

  const early = new AbortController()
  events.once('came', () => early.abort(reason))
  await Promise.all([once(events, 'left'), assert.rejects(fetch('/silent', early), reason)])

  const late = new AbortController()
  const text = (await streams('/ticks', late)).text()
  await Promise.all([once(events, 'left'), assert.rejects(text, reason), Promise.resolve(late.abort(reason))])
})

test('never passes a broken response off as whole', async () => {
  await assert.rejects(async () => (await fetch('/broken')).text(), /cut short/)
})
