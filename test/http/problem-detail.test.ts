import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ProblemDetail } from '../../src/http/index.js'

test('leaves out what is unset or empty, type included', () => {
  assert.equal(JSON.stringify(ProblemDetail.forStatus(410)), '{"status":410,"title":"Gone"}')
  assert.equal(JSON.stringify(ProblemDetail.forStatusAndDetail(499, '')), '{"status":499}')
})

test('writes fields alphabetically, then properties as they were set', () => {
  const problem = ProblemDetail.forStatusAndDetail(410, 'd')
  problem.type = 'about:blank'
  problem.instance = '/i'
  problem.setProperty('z', '')
  problem.setProperty('__proto__', null)
  const json =
    '{"detail":"d","instance":"/i","status":410,"title":"Gone","type":"about:blank","z":"","__proto__":null}'
  assert.equal(JSON.stringify(problem), json)
  assert.equal(JSON.stringify(new ProblemDetail(problem)), json)
})

test('the title follows the status until it is set', () => {
  const problem = ProblemDetail.forStatus(400)
  problem.status = 404
  assert.equal(problem.title, 'Not Found')
  problem.title = 'No pet'
  assert.equal(problem.toJSON().title, 'No pet')
})

test("writes a subclass's fields", () => {
  class OutOfCredit extends ProblemDetail {
    balance = 0
  }
  assert.equal(JSON.stringify(new OutOfCredit(403)), '{"balance":0,"status":403,"title":"Forbidden"}')
})
