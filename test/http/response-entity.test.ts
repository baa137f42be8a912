import assert from 'node:assert/strict'
import { test } from 'node:test'
import { CacheControl, HttpEntity, HttpHeaders, ProblemDetail, ResponseEntity } from '../../src/http/index.js'

const parts = (entity: ResponseEntity) => [entity.statusCode, entity.body, entity.headers.toJSON()]
const headers = new HttpHeaders({ a: '1' })

test("takes each of Java's constructor forms", () => {
  assert.deepEqual(parts(new ResponseEntity(204)), [204, undefined, {}])
  assert.deepEqual(parts(new ResponseEntity(404, 200)), [200, 404, {}])
  assert.deepEqual(parts(new ResponseEntity(headers, 201)), [201, undefined, { a: ['1'] }])
  assert.deepEqual(parts(new ResponseEntity('b', { a: '1' }, 202)), [202, 'b', { a: ['1'] }])
  assert.equal(new HttpEntity(headers).hasBody(), false)
  assert.equal(new HttpEntity(0, headers).hasBody(), true)
})

test('refuses a status that is not three digits', () => {
  for (const status of [99, 1000, 200.5]) {
    assert.throws(() => ResponseEntity.status(status), RangeError)
    assert.throws(() => new ResponseEntity(status), RangeError)
  }
})

test('each shortcut has its status', () => {
  const shortcuts = {
    ok: 200,
    accepted: 202,
    noContent: 204,
    badRequest: 400,
    notFound: 404,
    unprocessableContent: 422,
    unprocessableEntity: 422,
    internalServerError: 500,
  }
  for (const [name, status] of Object.entries(shortcuts)) {
    assert.deepEqual(parts(ResponseEntity[name as keyof typeof shortcuts]().build()), [status, undefined, {}])
  }
})

test('whatever is given to ok is the body', () => {
  assert.deepEqual(parts(ResponseEntity.ok(undefined)), [200, undefined, {}])
  assert.deepEqual(parts(ResponseEntity.ok(headers)), [200, headers, {}])
  assert.deepEqual(parts(ResponseEntity.of(headers)), [200, headers, {}])
})

test('of gives 404 for nothing, and a problem its own status', () => {
  const problem = ProblemDetail.forStatus(410)
  assert.deepEqual(parts(ResponseEntity.of(null)), [404, undefined, {}])
  assert.deepEqual(parts(ResponseEntity.ofNullable(undefined)), [404, undefined, {}])
  assert.deepEqual(parts(ResponseEntity.of(false)), [200, false, {}])
  assert.deepEqual(parts(ResponseEntity.of(problem).header('a', '1').build()), [410, problem, { a: ['1'] }])
})

test('the builder writes headers as Spring does', () => {
  const entity = ResponseEntity.ok()
    .eTag('v1')
    .allow('GET', 'PUT', 'GET')
    .varyBy('A', 'B')
    .lastModified(0)
    .cacheControl(CacheControl.empty())
    .header('a', 'replaced')
    .headers(headers)
    .headers((all) => all.add('a', '2'))
    .header('a', '3', '4')
    .contentType('text/csv')
    .contentLength(1)
    .body('x')
  assert.deepEqual(entity.headers.toJSON(), {
    ETag: ['"v1"'],
    Allow: ['GET,PUT'],
    Vary: ['A, B'],
    'Last-Modified': ['Thu, 01 Jan 1970 00:00:00 GMT'],
    a: ['1', '2', '3', '4'],
    'Content-Type': ['text/csv'],
    'Content-Length': ['1'],
  })
})

test('a location is encoded once, and keeps its delimiters', () => {
  for (const [given, sent] of [
    ['/pets/é😀?a=b%20c#d', '/pets/%C3%A9%F0%9F%98%80?a=b%20c#d'],
    ['/\\a b\r\n\ud800', '/%5Ca%20b%0D%0A%EF%BF%BD'],
    [new URL('http://example.com/é'), 'http://example.com/%C3%A9'],
  ] as const)
    assert.deepEqual(parts(ResponseEntity.created(given).build()), [201, undefined, { Location: [sent] }])
})
