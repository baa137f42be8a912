import assert from 'node:assert/strict'
import { test } from 'node:test'
import { evaluatePreconditions } from '../../src/http/conditional.js'

const MODIFIED = Date.UTC(1994, 10, 6, 8, 49, 37, 500)
const THEN = 'Sun, 06 Nov 1994 08:49:37 GMT'
const BEFORE = 'Sun, 06 Nov 1994 08:49:36 GMT'

const cases: [headers: Record<string, string | string[]>, get?: number, put?: number][] = [
  [{}],
  [{ 'if-match': '"a"' }],
  [{ 'if-match': '*' }],
  [{ 'if-match': '"b"' }, undefined, 412],
  [{ 'if-match': 'W/"a"' }, undefined, 412],
  [{ 'if-match': '"a"', 'if-none-match': '"a"' }, 304],
  [{ 'if-unmodified-since': BEFORE }, 412, 412],
  [{ 'if-unmodified-since': THEN, 'if-none-match': '"a"' }],
  [{ 'if-none-match': '"x,y", W/"a"' }, 304, 412],
  [{ 'if-none-match': ['"x"', '"a"'] }, 304, 412],
  [{ 'if-none-match': '*' }, undefined, 412],
  [{ 'if-none-match': 'a' }],
  [{ 'if-none-match': '"b"', 'if-modified-since': THEN }],
  [{ 'if-modified-since': THEN }, 304, 412],
  [{ 'if-modified-since': BEFORE }],
  [{ 'if-modified-since': `${THEN}; length=3` }, 304, 412],
  [{ 'if-modified-since': 'Sunday, 06-Nov-94 08:49:37 GMT' }, 304, 412],
  [{ 'if-modified-since': 'Sun Nov  6 08:49:37 1994' }, 304, 412],
  [{ 'if-modified-since': '2030-01-01' }],
]

for (const [headers, get, put] of cases) {
  test(`preconditions ${JSON.stringify(headers)}`, () => {
    const answers = ['GET', 'HEAD', 'PUT'].map((method) =>
      evaluatePreconditions(method, headers, 'a', MODIFIED),
    )
    assert.deepEqual(answers, [get, get, put])
  })
}

test('If-Match needs a strong tag, or for * any tag', () => {
  assert.equal(evaluatePreconditions('PUT', { 'if-match': 'W/"a"' }, 'W/"a"', undefined), 412)
  assert.equal(evaluatePreconditions('PUT', { 'if-match': '*' }, undefined, MODIFIED), 412)
})

test('dates are ignored when the response has none', () => {
  const headers = { 'if-unmodified-since': BEFORE, 'if-none-match': '"a"' }
  assert.equal(evaluatePreconditions('GET', headers, '"a"', undefined), 304)
})
