import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { toAnswer } from '../../../src/cli/compare/answer.js'
import { compare } from '../../../src/cli/compare/compare.js'
import type { Answer, Headers } from './exchange.js'
import { bytes, get, post, session } from './requests.js'
import { createClient } from './send.js'
import { serve } from './serve.js'

const answer = (headers: Headers, body = '', status = 200) =>
  toAnswer({ status, headers, body: Buffer.from(body) })
const json = (body: string) => answer({ 'content-type': 'application/json' }, body)
const differing = (spring: Answer, ours: Answer) => compare(spring, ours).map(({ part }) => part)

describe('comparing answers', () => {
  it('reads JSON by value, with big integers exact', () => {
    assert.deepEqual(differing(json('{"a":5.0,"b":"\\u00e9"}'), json('{ "b": "é", "a": 5 }')), [])
    assert.deepEqual(differing(json('[9007199254740993]'), json('[9007199254740992]')), ['body'])
    assert.deepEqual(differing(json('[1]'), json('["1"]')), ['body'])
    assert.deepEqual(differing(json('[1,2]'), json('[2,1]')), ['body'])
  })

  it('finds missing and extra headers, and passes over transport', () => {
    assert.deepEqual(differing(answer({ etag: '"1"', date: 'now' }), answer({ vary: '' })), ['etag', 'vary'])
  })

  it('reads Allow as a set', () => {
    assert.deepEqual(differing(answer({ allow: 'GET,HEAD' }), answer({ allow: 'HEAD, GET' })), [])
    assert.deepEqual(differing(answer({ allow: 'GET,HEAD' }), answer({ allow: 'GET' })), ['allow'])
  })

  it('compares a charset only where Spring sent one', () => {
    const typed = (type: string) => answer({ 'content-type': type })
    assert.deepEqual(differing(typed('text/csv'), typed('text/csv; charset=utf-8')), [])
    assert.deepEqual(differing(typed('text/csv;charset=UTF-8'), typed('text/csv; charset=utf-8')), [])
    assert.deepEqual(differing(typed('text/csv;charset=UTF-8'), typed('text/csv')), ['content-type'])
  })

  it('compares an error’s timestamp by shape', () => {
    const at = (time: string) => json(`{"timestamp":"${time}","status":404}`)
    assert.deepEqual(differing(at('2026-01-01T00:00:00.000Z'), at('2027-02-03T04:05:06.789Z')), [])
    assert.deepEqual(differing(at('2026-01-01T00:00:00.000Z'), at('yesterday')), ['body'])
  })

  it('leaves out the text of the server’s own error pages', () => {
    const page = (kind: Answer['page']): Answer => ({
      status: 400,
      headers: { 'content-type': 'text/html' },
      page: kind,
    })
    assert.deepEqual(differing(page('tomcat'), answer({}, 'other', 400)), [])
    assert.deepEqual(differing(page('tomcat'), answer({}, 'other', 404)), ['status'])
    assert.deepEqual(differing(page('whitelabel'), answer({}, 'other', 400)), ['content-type'])
  })
})

describe('sending requests', () => {
  it('keeps URLs and bytes as they are, and cookies within a session', async (t) => {
    const server = await serve((app) => {
      app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body))
      app.post('/echo', (request) => request.body)
      app.get('/*', (request, reply) => {
        reply.header('set-cookie', 'id=1; Path=/')
        return `${request.url} ${request.headers.cookie}`
      })
    })
    t.after(() => server.close())
    const client = createClient(server.port)

    const seen: string[] = []
    for (const request of [...session('a', get('/a/../%61;x'), get('/')), ...session('b', get('/'))]) {
      seen.push((await client(request)).body.toString())
    }
    assert.deepEqual(seen, ['/a/../%61;x undefined', '/ id=1', '/ undefined'])

    const echo = await client(post('/echo', bytes('image/png', [0, 255]), { 'transfer-encoding': 'chunked' }))
    assert.deepEqual([...echo.body], [0, 255])
  })
})
