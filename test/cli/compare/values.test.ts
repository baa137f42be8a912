import assert from 'node:assert/strict'
import { it } from 'node:test'
import { Credentials } from '../../../src/cli/compare/credentials.js'
import { fieldPattern } from '../../../src/cli/compare/field-pattern.js'
import { canonicalJson } from '../../../src/cli/compare/json.js'
import { describeDifferences } from '../../../src/cli/compare/report.js'

it('spells each number one way, without rounding', () => {
  assert.equal(
    canonicalJson('[1.50, 15e-1, 1E2, -0.0, 0.001, 12345678901234567.89, 1e400]'),
    '[1.5,1.5,100,0,0.001,12345678901234567.89,1e400]',
  )
})

it('matches fields by name or by path', () => {
  const matches = (pattern: string) => fieldPattern(pattern)(['pets', 0, 'id'])
  const matching = ['id', '$..id', '$.pets[0].id', 'pets[*].id', "$['pets'].*.id"]
  assert.deepEqual([...matching, '$.id', 'i', '$.pets[1].id'].filter(matches), matching)
  assert.throws(() => fieldPattern('$.pets[?(@.id)]'), /not a field/)
})

it('hides a credential under its name in each kind of text', () => {
  const credentials = new Credentials({ secret: [], revealed: ['pageToken'] })
  for (const text of [
    '/a;jsessionid=%?size=1&password=%',
    '{"a":1,"secret":{"b":["%"]},"c":"d","pageToken":"2"}',
    'data:{"token":"%"}',
    '<user><password>%</password></user>',
    '<input name="_csrf" type="hidden" value="%">',
    'Content-Disposition: form-data; name="password"\r\n\r\n%\r\n',
  ])
    assert.equal(credentials.hide(text.replaceAll('%', 'x')), text.replaceAll('%', '(redacted)'))
})

it('shows where long values part, and no control character', () => {
  const start = 'a'.repeat(500)
  const text = describeDifferences([{ part: 'body', expected: `${start}\n`, actual: `${start}\x1b[2J` }])
  assert.match(text, /expected: …a{40}\\n\n {4}actual: {3}…a{40}\\u001b\[2J$/)
})
