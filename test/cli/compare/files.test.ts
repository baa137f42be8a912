import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it, type TestContext } from 'node:test'
import { Credentials } from '../../../src/cli/compare/credentials.js'
import { readOptions } from '../../../src/cli/compare/options.js'
import { makePlan } from '../../../src/cli/compare/plan.js'
import { readRecording, suiteFile, suiteNames } from '../../parity/harness/suites.js'
import { folderWith } from '../spring-mapping.js'

function plan(file: string, ...args: string[]) {
  const options = readOptions(['--expected=a', '--actual=b', '--allow=all', file, ...args])
  return makePlan(options, new Credentials(options.names)).steps.map(({ request }) => request)
}

/** The requests of the first file. */
function read(t: TestContext, files: Record<string, string | Buffer>, ...args: string[]) {
  return plan(join(folderWith(t, files), Object.keys(files)[0]!), ...args).map(
    ({ method, url, headers, body, encoding }) => [
      `${method} ${url}`,
      headers,
      Buffer.from(body ?? '', encoding).toString(),
    ],
  )
}

const har = (...requests: object[]) =>
  JSON.stringify({ log: { entries: requests.map((request) => ({ request })) } }, null, 2)

const formats = {
  http: '# Pets\n@name = Zoë\nPOST http://pets.test/pets?q={{name}} HTTP/1.1\nX-A: 1\n\n{"name":"{{ name }}"}\n',
  jsonl:
    '// Pets\n\n{"method":"POST","url":"/pets?q=Zoë","headers":{"X-A":"1"},"body":"{\\"name\\":\\"Zoë\\"}"}\n',
  har: har(
    { method: 'GET', url: 'data:,x' },
    {
      method: 'POST',
      url: 'https://pets.test/pets?q=Zo%C3%AB#top',
      headers: [':authority', 'Accept-Encoding', 'X-A'].map((name) => ({ name, value: '1' })),
      postData: { text: '{"name":"Zoë"}' },
    },
  ),
}
const savings: Record<string, (text: string) => Buffer | string> = {
  'UTF-8': (text) => text,
  'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
}
const ZOE = [['POST /pets?q=Zo%C3%AB', { 'x-a': '1' }, '{"name":"Zoë"}']]

describe('request files', () => {
  for (const [format, text] of Object.entries(formats)) {
    for (const [saving, save] of Object.entries(savings))
      it(`reads .${format} saved with ${saving}`, (t) =>
        assert.deepEqual(read(t, { [`a.${format}`]: save(text) }), ZOE))

    it(`reads .${format} in a code page only when told which`, (t) => {
      const files = { [`a.${format}`]: Buffer.from(text, 'latin1') }
      assert.throws(() => read(t, files), /:\d+: not UTF-8.*--encoding/)
      assert.deepEqual(read(t, files, '--encoding', 'windows-1252'), ZOE)
    })
  }

  it('reads the editors’ syntax', (t) => {
    const http = `### Search
// @name search
{{host}}/pets
    ?page={{page}}
    &size={{size}}
# Accept: text/html
Accept: application/json

> {%
  client.test("ok", () => {})
%}

###
post localhost:8080/pets
Content-Type: application/x-www-form-urlencoded

a = 1 &
b = 2

>> out.json
###
PUT /photo
Content-Type: multipart/form-data; boundary=b

--b
Content-Disposition: form-data; name="f"

< ./photo.txt
--b--

# The end`
    const environments = '{"$shared":{"host":"http://localhost:8080"},"dev":{"page":2,"size":5}}'
    const files = { 'a.http': http, 'photo.txt': 'x\ny', 'http-client.env.json': environments }
    assert.deepEqual(read(t, files, '--env', 'dev', '--var', 'size=9'), [
      ['GET /pets?page=2&size=9', { accept: 'application/json' }, ''],
      ['POST /pets', { 'content-type': 'application/x-www-form-urlencoded' }, 'a=1&b=2'],
      [
        'PUT /photo',
        { 'content-type': 'multipart/form-data; boundary=b' },
        '--b\r\nContent-Disposition: form-data; name="f"\r\n\r\nx\ny\r\n--b--\r\n',
      ],
    ])
  })

  it('drops the spaces after a .http body', (t) => {
    assert.deepEqual(read(t, { 'a.http': formats.http.replaceAll('\n', '  \n') }), ZOE)
  })

  it('reads JSON Lines that were saved as one list', (t) => {
    assert.deepEqual(read(t, { 'a.json': '[\n{"method":"GET","url":"/a"}\n]' }), [['GET /a', {}, '']])
  })

  it('reads every parity suite', () => {
    for (const suite of suiteNames())
      assert.equal(plan(suiteFile(suite, 'answers.jsonl')).length, readRecording(suite).length, suite)
  })

  for (const [name, text, message] of [
    ['a.http', '\nGET /{{id}}', /a.http:2: \{\{id\}\} has no value/],
    ['a.http', '@a = {{a}}\nGET /{{a}}', /refers to itself/],
    ['a.http', 'GET /a\n\nGET /b', /a.http:3: put ### between/],
    ['a.http', 'POST /a\n{"a": 1}', /a.http:2: expected a header/],
    ['a.http', 'Some words', /a.http:1: expected a request/],
    ['a.jsonl', '\n{"token": SECRET}', /a.jsonl:2: not valid JSON.$/],
    ['a.jsonl', '{"method":"GET","url":"/","header":{}}', /has no "header"/],
    ['a.jsonl', '{"method":"GET","url":"/","headers":{"a":"1\\r\\nb: 2"}}', /holds a line break/],
    ['a.jsonl', '{"method":"GET.","url":"/"}', /not a valid HTTP method/],
    ['a.har', '{}', /no log.entries/],
    [
      'a.har',
      har({ method: 'PUT', url: '/', headers: [{ name: 'Content-Length', value: '5' }] }),
      /entry 1: .*body/,
    ],
  ] as const) {
    it(`refuses with ${message.source}`, (t) => assert.throws(() => read(t, { [name]: text }), message))
  }
})
