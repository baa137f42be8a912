import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  CacheControl,
  ContentDisposition,
  HttpHeaders,
  InvalidMediaTypeException,
} from '../../src/http/index.js'

test('names ignore case and keep their first spelling', () => {
  const headers = new HttpHeaders({ 'X-Tag': 'a', 'x-tag': ['b', 'c'], absent: undefined, ':path': '/' })
  assert.deepEqual([...headers], [['X-Tag', ['a', 'b', 'c']]])
  assert.equal(headers.getFirst('X-TAG'), 'a')
  assert.equal(headers.size, 1)
  assert.deepEqual(headers.toSingleValueMap(), new Map([['X-Tag', 'a']]))
  headers.set('x-TAG', 'd')
  assert.equal(JSON.stringify(headers), '{"X-Tag":["d"]}')
  assert.deepEqual(headers.remove('x-tag'), ['d'])
  assert.ok(headers.isEmpty() && !headers.containsHeader('X-Tag'))
})

test('a copy, and a list that was read, leave the original alone', () => {
  const headers = new HttpHeaders({ a: '1' })
  new HttpHeaders(headers).add('a', '2')
  headers.get('a')?.push('\r\n')
  assert.deepEqual(headers.get('a'), ['1'])
})

test('refuses what could split a header, or could not be sent', () => {
  const headers = new HttpHeaders()
  for (const value of ['a\r\nSet-Cookie: b', 'a\n', '\0', '日本']) {
    assert.throws(() => headers.add('X', value), TypeError)
    assert.throws(() => headers.set('X', ['fine', value]), TypeError)
    assert.throws(() => headers.setBearerAuth(value), TypeError)
    assert.throws(() => (headers.eTag = value), TypeError)
    assert.throws(() => new HttpHeaders({ X: value }), TypeError)
  }
  for (const name of ['', 'a b', 'a:', 'a\n']) assert.throws(() => headers.add(name, 'v'), TypeError)
  assert.ok(headers.isEmpty())
})

test('typed properties write their headers and read them back', () => {
  const headers = new HttpHeaders()
  headers.contentType = 'text/plain'
  headers.contentLength = 0
  headers.accept = ['a/b;x="1,2"', 'c/d']
  headers.lastModified = new Date(1500)
  headers.cacheControl = CacheControl.noStore()
  headers.contentDisposition = ContentDisposition.inline().filename('a.txt').build()
  assert.deepEqual(headers.toJSON(), {
    [HttpHeaders.CONTENT_TYPE]: ['text/plain'],
    [HttpHeaders.CONTENT_LENGTH]: ['0'],
    [HttpHeaders.ACCEPT]: ['a/b;x="1,2", c/d'],
    [HttpHeaders.LAST_MODIFIED]: ['Thu, 01 Jan 1970 00:00:01 GMT'],
    [HttpHeaders.CACHE_CONTROL]: ['no-store'],
    [HttpHeaders.CONTENT_DISPOSITION]: ['inline; filename="a.txt"'],
  })
  const read = new HttpHeaders(headers)
  assert.deepEqual(read.accept, ['a/b;x="1,2"', 'c/d'])
  assert.deepEqual(
    [read.contentLength, read.lastModified, read.contentDisposition?.filename],
    [0, 1000, 'a.txt'],
  )
  read.contentType = undefined
  assert.equal(read.containsHeader('content-type'), false)
})

test('typed properties refuse impossible values', () => {
  const headers = new HttpHeaders()
  assert.throws(() => (headers.contentType = 'text/*'), /concrete/)
  assert.throws(() => (headers.contentType = 'json'), InvalidMediaTypeException)
  assert.throws(() => (headers.contentLength = -1), RangeError)
  assert.throws(() => (headers.expires = NaN), RangeError)
})

test('Basic credentials are ISO-8859-1 unless UTF-8 is asked for', () => {
  const headers = new HttpHeaders()
  headers.setBasicAuth('é', 'b')
  assert.equal(headers.getFirst('authorization'), 'Basic 6Tpi')
  headers.setBasicAuth('é', 'b', 'UTF-8')
  assert.equal(headers.getFirst('authorization'), 'Basic w6k6Yg==')
  assert.throws(() => headers.setBasicAuth('日', 'b'), /UTF-8/)
  assert.throws(() => headers.setBasicAuth('a:b', 'c'), /colon/)
})
