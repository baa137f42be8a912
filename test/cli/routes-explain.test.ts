import assert from 'node:assert/strict'
import { test } from 'node:test'
import { CrossOrigin, GetMapping, PostMapping, RestController } from '../../index.js'
import { inspectorOf, type Explanation, type Question } from '../../src/routing/inspector.js'
import { form, start } from '../app.js'

@RestController
class Pets {
  @GetMapping({ path: '/keyed', headers: 'X-Key=declared-secret' }) keyed() {}
  @PostMapping({ path: '/reset/{token}', params: 'code=declared-secret' }) reset() {}
  @CrossOrigin @GetMapping('/pets/{id}') one() {}
}

@RestController
class Versions {
  @GetMapping({ path: '/v', version: '1' }) first() {}
  @GetMapping({ path: '/v', version: '2' }) second() {}
  @GetMapping({ path: '/v', version: '4+' }) fourth() {}
}

const why = ({ candidates }: Explanation) => candidates.map(({ handler, reason }) => `${handler} ${reason}`)
const get = (url: string, ...headers: [string, string][]): Question => ({
  method: 'GET',
  url,
  headers,
  form: [],
})

async function logOf(level: string) {
  const lines: { mapping?: Explanation }[] = []
  const stream = { write: (line: string) => void lines.push(JSON.parse(line)) }
  const app = await start({ controllers: [Pets] }, { server: { logger: { level, stream } } })
  await app.inject({ url: '/keyed', headers: { 'x-key': 'sent-secret', authorization: 'sent-secret' } })
  await app.inject({ method: 'POST', url: '/reset/sent-secret?a=sent-secret', ...form('code=sent-secret') })
  await app.inject({ method: 'DELETE', url: '/pets/1' })
  for (const url of ['/pets/1', '/unmapped']) await app.inject(url)
  return lines.filter(({ mapping }) => mapping)
}

test('the debug log explains each refusal once, without any value', async () => {
  const lines = await logOf('debug')
  assert.deepEqual(
    lines.map(({ mapping }) => [mapping!.status, ...why(mapping!)]),
    [
      [404, 'Pets.keyed() the header "x-key" has another value'],
      [400, 'Pets.reset() the parameter "code" has another value'],
      [405, 'Pets.one() it takes GET, not DELETE'],
    ],
  )
  assert.doesNotMatch(JSON.stringify(lines), /secret/)
})

test('nothing is explained above the debug level', async (t) => {
  assert.deepEqual(await logOf('info'), [])
  const app = await start({ controllers: [Pets] })
  const debug = t.mock.method(app.log, 'debug')
  assert.equal((await app.inject('/keyed')).statusCode, 404)
  assert.equal(debug.mock.callCount(), 0)
})

test('versions are explained', async () => {
  const app = await start({ controllers: [Versions], apiVersion: { header: 'V', supported: ['3'] } })
  const inspector = (await inspectorOf(app.server))!
  assert.deepEqual(
    inspector.mappings().map(({ version }) => version),
    ['1.0.0', '2.0.0', '4.0.0+'],
  )
  assert.deepEqual(why(inspector.explain(get('/v', ['V', '2']))), [
    'Versions.second() it fits best',
    'Versions.first() the best mapping has the nearer version, 2.0.0',
    "Versions.fourth() its version, 4.0.0, is later than the request's",
  ])
  assert.equal(
    why(inspector.explain(get('/v', ['V', '3'])))[0],
    'Versions.second() it fits best, but takes only version 2.0.0',
  )
  assert.equal(inspector.explain(get('/v')).exception, 'MissingApiVersionException')
})

test('an unusual URL gets the status that the server gives it', async () => {
  const app = await start({ controllers: [Pets], pathMatch: { trailingSlash: true } })
  const inspector = (await inspectorOf(app.server))!
  const statuses = []
  for (const url of [
    '/pets/1/',
    '/p%65ts;a/1',
    '/pets/a%2Fb',
    `/pets/${'1'.repeat(101)}`,
    '/pets/%zz',
    '/none',
  ]) {
    const { status = 200 } = inspector.explain(get(url))
    assert.equal((await app.inject(url)).statusCode, status, url)
    statuses.push(status)
  }
  assert.deepEqual(statuses, [200, 200, 400, 414, 400, 404])
  assert.deepEqual(why(inspector.explain({ ...get('/reset/1?code=%zz'), method: 'POST' })), [
    "Pets.reset() the request's parameters can't be read",
  ])
})

test("a preflight and a route of the host's are told apart from a handler", async () => {
  const app = await start(
    { controllers: [Pets] },
    { before: (host) => void host.get('/pets/count', () => 1) },
  )
  const inspector = (await inspectorOf(app.server))!
  const preflight = get(
    '/pets/1',
    ['Origin', 'https://example.com'],
    ['Access-Control-Request-Method', 'GET'],
  )
  assert.equal(inspector.explain({ ...preflight, method: 'OPTIONS' }).outcome, 'preflight')
  assert.equal(inspector.explain(get('/pets/count')).hostRoute, true)
  assert.equal(inspector.explain(get('/pets/1')).hostRoute, undefined)
})
