import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { gzipSync } from 'node:zlib'
import { folderWith, serve, springMapping } from '../spring-mapping.js'

const compare = (folder: string, expected: string, actual: string, ...args: string[]) =>
  springMapping(folder, 'compare', '--expected', expected, '--actual', actual, ...args)
const record = (folder: string, expected: string, ...args: string[]) =>
  springMapping(folder, 'compare', '--expected', expected, '--record', 'java.jsonl', ...args)

describe('compare', () => {
  it('shows each difference, and passes once they are ignored', async (t) => {
    const java = await serve(t, (_, response) => {
      response.setHeader('etag', '"1"')
      return '{"pets":[{"id":9007199254740993,"weight":5.0}],"note":"took 3 ms"}'
    })
    const port = await serve(t, () => '{"note":"took 14 ms","pets":[{"weight":5,"id":9007199254740992}]}')
    const folder = folderWith(t, { 'a.http': 'GET /pets' })
    assert.deepEqual(await compare(folder, java.url, port.url, 'a.http'), {
      code: 1,
      err: 'Request 1 of 1\n',
      out: `DIFFERENT GET /pets  (a.http:1)
  etag
    expected: "1"
    actual:   (absent)
  body $.pets[0].id
    expected: 9007199254740993
    actual:   9007199254740992
  body $.note
    expected: "took 3 ms"
    actual:   "took 14 ms"

1 request: 0 same, 1 different.
`,
    })
    const ignoring = ['--ignore', '$.pets[*].id', '--ignore-header', 'ETag', '--ignore-text', '\\d+ ms']
    const { code, out } = await compare(folder, java.url, port.url, 'a.http', ...ignoring)
    assert.deepEqual([code, out], [0, '1 request: 1 same, 0 different.\n'])
  })

  it('sends unsafe methods only when told, and counts the rest', async (t) => {
    const [java, port] = [await serve(t), await serve(t)]
    const requests = ['GET /a', 'POST /b/{{unset}}', 'DELETE /c', 'GET /d\nX-HTTP-Method-Override: DELETE']
    const folder = folderWith(t, { 'a.http': requests.join('\n###\n'), 'b.http': 'PUT /e' })
    const { out } = await compare(folder, java.url, port.url, 'a.http')
    assert.match(out, /Skipped 3 requests with an unsafe method. To send: --allow DELETE,POST/)
    assert.deepEqual(port.lines(), ['GET /a'])
    await compare(folder, java.url, port.url, 'a.http', '--allow', 'delete')
    assert.deepEqual(port.lines().slice(1), ['GET /a', 'DELETE /c', 'GET /d'])
    assert.equal((await compare(folder, java.url, port.url, 'b.http')).code, 2)
  })

  it('reaches no host that a file or a redirect names', async (t) => {
    const other = await serve(t)
    const redirecting = () =>
      serve(t, (_, response) => response.writeHead(302, { location: other.url }).end())
    const [java, port] = [await redirecting(), await redirecting()]
    const folder = folderWith(t, {
      'a.http': `GET ${other.url}/a\nHost: other.test\n###\nGET ${other.url.slice(5)}/b`,
      'b.http': `GET ${other.url}/api/a\n###\nGET ${other.url}/apis\n###\nGET ${java.url}/api/b`,
    })
    assert.equal((await compare(folder, java.url, port.url, 'a.http')).code, 0)
    assert.deepEqual(port.lines(), ['GET /a', `GET ${other.url.slice(5)}/b`])
    assert.equal(port.seen[0]?.headers.host, new URL(port.url).host)

    assert.match((await compare(folder, java.url, port.url, 'b.http')).err, /for 2 hosts.*\n.*--from/)
    const { out } = await compare(folder, java.url, `${port.url}/v2/`, 'b.http', '--from', `${other.url}/api`)
    assert.match(out, /Skipped 2 requests outside --from/)
    assert.deepEqual(port.lines().slice(2), ['GET /v2/a'])
    assert.deepEqual(other.seen, [])
  })

  it('keeps cookies for each side, and reads each side’s own address as the same', async (t) => {
    const side = (id: string) =>
      serve(t, ({ headers }, response) => {
        response
          .setHeader('set-cookie', `JSESSIONID=${id}; Path=/`)
          .setHeader('location', `http://${headers.host}/a`)
        return '{}'
      })
    const [java, port] = [await side('java-session'), await side('port-session')]
    const folder = folderWith(t, { 'a.http': 'GET /a\n###\nGET /b\nCookie: JSESSIONID=stale; a=1' })
    assert.equal((await compare(folder, java.url, port.url, 'a.http')).code, 0)
    assert.equal(java.seen[1]?.headers.cookie, 'JSESSIONID=java-session; a=1')
    assert.equal(port.seen[1]?.headers.cookie, 'JSESSIONID=port-session; a=1')
  })

  it('keeps credentials out of its output and its recordings', async (t) => {
    const java = await serve(t, ({ line, headers, body }, response) => {
      response.setHeader('set-cookie', 'id=SECRET-1; HttpOnly').setHeader('content-encoding', 'gzip')
      const echo = [line, Object.values(headers), body, 'SECRET 2']
      return response.end(
        gzipSync(JSON.stringify({ echo, accessToken: 'SECRET-3', credentials: { a: ['SECRET-4'] } })),
      )
    })
    const port = await serve(t)
    const folder = folderWith(t, {
      'http-client.private.env.json': '{"dev":{"tenant":"SECRET-5"}}',
      'a.http': `POST /{{tenant}}?api_key=SECRET-6
Authorization: Basic ada SECRET 2
Cookie: SESSION=SECRET-7
X-Pin: SECRET-8

{"password":"SECRET-9"}`,
    })
    const args = ['--env', 'dev', '--allow', 'all', '--secret', 'x-pin', '-H', 'X-Api-Key: SECRET-10']
    const { code, out, err } = await compare(
      folder,
      java.url,
      port.url,
      'a.http',
      '--record',
      'java.jsonl',
      ...args,
    )
    const recording = readFileSync(join(folder, 'java.jsonl'), 'utf8')
    assert.equal(code, 1)
    assert.match(out, /POST \/\(redacted\)\?api_key=\(redacted\)/)
    assert.match(recording, /echo/)
    assert.doesNotMatch(out + err + recording, /SECRET|YWRh/)
    assert.equal(port.seen[0]?.headers.authorization, `Basic ${btoa('ada:SECRET 2')}`)

    const refused = await compare(
      folder,
      java.url.replace('//', '//ada:SECRET@'),
      port.url,
      'a.http',
      ...args,
    )
    assert.match(refused.err, /takes no credentials/)
    assert.doesNotMatch(refused.err, /SECRET/)
  })

  it('fails a request that is cut short or never ends, and goes on', async (t) => {
    const java = await serve(t, ({ line }, response) => {
      if (line === 'GET /cut') return response.write('a', () => response.destroy())
      return line === 'GET /endless' ? response.write('a') : '{}'
    })
    const folder = folderWith(t, { 'a.http': '/cut\n###\n/endless\n###\n/fine' })
    const { code, out } = await record(folder, java.url, 'a.http', '--timeout', '1000')
    assert.equal(code, 2)
    assert.match(out, /FAILED GET \/cut.*\n.*middle of the body[^]*FAILED GET \/endless.*\n.*in 1000 ms/)
    assert.equal(existsSync(join(folder, 'java.jsonl')), false)
    assert.equal((await record(folder, java.url, 'a.http', '--skip', 'cut|endless')).code, 0)
  })

  it('stops when a service is not there', async (t) => {
    const gone = await serve(t)
    gone.close()
    const { code, err } = await record(folderWith(t, { 'a.http': 'GET /' }), gone.url, 'a.http')
    assert.equal(code, 2)
    assert.match(err, /Cannot reach http:.*ECONNREFUSED/)
  })
})

describe('a recording', () => {
  const requests = (token: string) =>
    `GET /pets/1?token=${token}\nAccept: application/json\nAuthorization: Bearer ${token}\n###\nGET /logo`
  // Users keep these files: this text must stay readable by every later release.
  const VERSION_1 = String.raw`{"format":"spring-mapping-recording","version":1}
{"request":{"method":"GET","url":"/pets/1?token=(redacted)","digest":"9c013498"},"response":{"status":200,"headers":{"set-cookie":["a=(redacted); Path=/","b="],"content-type":"application/json"},"body":"{\"name\":\"Rex\"}"}}
{"request":{"method":"GET","url":"/logo","digest":"01ba4719"},"response":{"status":200,"headers":{},"body":"/wA=","encoding":"base64"}}
`
  const pets = (t: Parameters<typeof serve>[0], name: string) =>
    serve(t, ({ line }, response) => {
      if (line === 'GET /logo') return response.end(Buffer.from([255, 0]))
      response.setHeader('set-cookie', ['a=1; Path=/', 'b='])
      return `{"name":"${name}"}`
    })

  it('is written as version 1', async (t) => {
    const folder = folderWith(t, { 'a.http': requests('first-token') })
    assert.equal((await record(folder, (await pets(t, 'Rex')).url, 'a.http')).code, 0)
    assert.equal(readFileSync(join(folder, 'java.jsonl'), 'utf8'), VERSION_1)
  })

  it('of version 1 is replayed, with other credentials', async (t) => {
    const folder = folderWith(t, { 'a.http': requests('later-token'), 'java.jsonl': VERSION_1 })
    assert.equal((await compare(folder, 'java.jsonl', (await pets(t, 'Rex')).url, 'a.http')).code, 0)
    assert.equal((await compare(folder, 'java.jsonl', (await pets(t, 'Tom')).url, 'a.http')).code, 1)
  })

  it('is refused when it is newer or out of step, before anything is sent', async (t) => {
    const port = await serve(t)
    const folder = folderWith(t, {
      'a.http': 'GET /logo\nAccept: image/png',
      'java.jsonl': VERSION_1,
      'newer.jsonl': VERSION_1.replace('"version":1', '"version":2'),
    })
    assert.match((await compare(folder, 'java.jsonl', port.url, 'a.http')).err, /no answer to GET \/logo/)
    assert.match((await compare(folder, 'newer.jsonl', port.url, 'a.http')).err, /of version 2/)
    assert.deepEqual(port.seen, [])
  })

  it('never replaces another kind of file', async (t) => {
    const folder = folderWith(t, { 'java.jsonl': '{"method":"GET","url":"/"}' })
    assert.match((await record(folder, (await serve(t)).url, 'java.jsonl')).err, /is not a recording/)
  })
})
