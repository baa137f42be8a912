import assert from 'node:assert/strict'
import { test } from 'node:test'
import { HttpStatus, reasonPhrase, statusLabel } from '../../src/http/status.js'

test("has Spring's phrases", () => {
  assert.deepEqual([200, 404, 416, 418, 505, 499].map(reasonPhrase), [
    'OK',
    'Not Found',
    'Requested range not satisfiable',
    "I'm a teapot",
    'HTTP Version not supported',
    undefined,
  ])
})

test('a code with two names goes by the current one', () => {
  assert.equal(reasonPhrase(HttpStatus.PAYLOAD_TOO_LARGE), 'Content Too Large')
  assert.equal(statusLabel(HttpStatus.UNPROCESSABLE_ENTITY), '422 UNPROCESSABLE_CONTENT')
})

test('a code with no name is labelled by its number', () => {
  assert.equal(statusLabel(499), '499')
})
