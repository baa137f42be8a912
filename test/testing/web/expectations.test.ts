import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import {
  get,
  header,
  mockFetch,
  RestTestClient,
  ServletException,
  sharedHttpSession,
  standaloneSetup,
  status,
  WebTestClient,
  type ResponseSpec,
} from '../../../src/testing/index.js'
import { leo, Pet, Pets, rex } from './pets.js'

const client = RestTestClient.bindToController(Pets).build()
const exchange = (path = '/leo') => client.get().uri(path).exchange()

/** Each passes with `true` and fails with `false`. */
const expectations: Record<string, ((it: ResponseSpec, ok: boolean) => PromiseLike<void>)[]> = {
  '/leo': [
    (it, ok) => it.expectStatus()[ok ? 'isOk' : 'isCreated'](),
    (it, ok) => it.expectStatus().isEqualTo(ok ? 200 : 201),
    (it, ok) => it.expectStatus().value((code) => assert.equal(code, ok ? 200 : 201)),
    (it, ok) => it.expectStatus().value(() => ok),
    (it, ok) => it.expectHeader()[ok ? 'exists' : 'doesNotExist']('Location'),
    (it, ok) => it.expectHeader().valueEquals('Location', ok ? '/pets/1' : '/pets'),
    (it, ok) => it.expectHeader().valueMatches('Location', ok ? '/pets/\\d' : 'pets'),
    (it, ok) => it.expectHeader().valuesMatch('Location', ok ? /.*1/ : /1/),
    (it, ok) => it.expectHeader().value('Location', ok ? /pets/ : /owners/),
    (it, ok) => it.expectHeader().values('Location', (all) => all.length === (ok ? 1 : 2)),
    (it, ok) => it.expectHeader().location(ok ? '/pets/1' : '/'),
    (it, ok) => it.expectHeader().contentType(ok ? 'application/json' : 'text/plain'),
    (it, ok) => it.expectHeader().contentLength(ok ? 21 : 22),
    (it, ok) => it.expectHeader().cacheControl(ok ? 'no-store' : 'no-cache'),
    (it, ok) => it.expectHeader().contentDisposition(ok ? 'inline' : 'attachment'),
    (it, ok) => it.expectHeader().expires(ok ? 0 : 1000),
    (it, ok) => it.expectHeader().lastModified(ok ? 0 : 1000),
    (it, ok) => it.expectCookie().valueEquals('seen', ok ? '1' : '2'),
    (it, ok) => it.expectCookie().value('seen', () => ok),
    (it, ok) => it.expectCookie().httpOnly('seen', ok),
    (it, ok) => it.expectBody().json('{"id":1}', !ok),
    (it, ok) =>
      it
        .expectBody()
        .jsonPath('$.id')
        .exists()
        .jsonPath('name')
        .isEqualTo(ok ? 'Leo' : 'Rex'),
    (it, ok) =>
      it
        .expectBody()
        .jsonPath('$.id')
        .value((id: number) => assert.equal(id, ok ? 1 : 2)),
    (it, ok) => it.expectBody(Pet).isEqualTo(ok ? leo : rex),
    (it, ok) => it.expectBody(Pet).value(({ name }) => name, ok ? 'Leo' : 'Rex'),
    (it, ok) =>
      it
        .expectBody(Pet)
        .consumeWith(async ({ responseCookies }) => assert.equal(responseCookies.has('seen'), ok)),
    (it, ok) => it.expectBody(z.object({ id: ok ? z.number() : z.string() })),
    (it, ok) => it.andExpect(ok ? status().isOk() : status().isGone()),
    (it, ok) => it.andExpect(({ handler }) => assert.equal(handler?.methodName, ok ? 'leo' : 'list')),
  ],
  '/pets': [
    (it, ok) => it.expectBodyList().hasSize(ok ? 2 : 1),
    (it, ok) => it.expectBodyList(Pet).contains(rex, ok ? leo : { id: 3, name: 'Leo' }),
    (it, ok) => it.expectBodyList(Pet).doesNotContain(ok ? { id: 3, name: 'Leo' } : leo),
    (it, ok) => (ok ? exchange('/missing') : it).expectBody().isEmpty(),
  ],
  '/xml': [
    (it, ok) => it.expectBody().xml(`<pet id="${ok ? 1 : 2}"> <name>Leo</name> </pet>`),
    (it, ok) =>
      it
        .expectBody()
        .xpath('/pet/@id')
        .isEqualTo(1)
        .xpath('/pet/%s', 'name')
        .isEqualTo(ok ? 'Leo' : 'Rex'),
  ],
}

for (const [path, list] of Object.entries(expectations))
  for (const expect of list)
    test(String(expect).replace(/\s+/g, ' '), async () => {
      await expect(exchange(path), true)
      await assert.rejects(async () => expect(exchange(path), false), { name: 'AssertionError' })
    })

test('a failure shows both values, the request and the response, and points at the test', async () => {
  const error = (await exchange()
    .expectStatus()
    .isNotFound()
    .catch((thrown) => thrown)) as Error
  assert.match(
    error.message,
    /Expected: 404\s+Actual: 200[^]*GET http:\/\/localhost\/leo[^]*Pets\.leo\(\)[^]*"name":"Leo"/,
  )
  assert.match(/^ +at .*/m.exec(error.stack ?? '')?.[0] ?? '', /expectations\.test\.js/)
})

test('expectAll reports every failure', async () => {
  const all = exchange().expectAll(
    (it) => it.expectStatus().isCreated(),
    (it) => it.expectBody().jsonPath('$.id').isEqualTo(1),
    (it) => void it.expectBody().jsonPath('$.name').isEqualTo('Rex'),
  )
  await assert.rejects(async () => all, /2 expectations failed[^]*201[^]*Rex/)
})

test('a forgotten await fails the run', () => {
  const script = `import { test } from 'node:test'
    import { WebTestClient } from '${new URL('../../../src/testing/index.js', import.meta.url).href}'
    test('forgets', () => { WebTestClient.bindToRouterFunction(() => {}).build().get().exchange().expectStatus().isOk() })`
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    env: {},
  })
  assert.equal(run.status, 1)
  assert.match(run.stdout + run.stderr, /Expected: 200/)
})

test('binds to a plugin of any form', async () => {
  const route = (app: FastifyInstance) => void app.get('/', () => 'plain')
  const withDone = (app: FastifyInstance, _: unknown, done: () => void) => (route(app), done())
  for (const plugin of [route, withDone, async (app: FastifyInstance) => route(app)])
    await WebTestClient.bindToRouterFunction(plugin)
      .build()
      .get()
      .exchange()
      .expectBody(String)
      .isEqualTo('plain')
})

test('behind a MockMvc, its set-up applies and an unhandled error comes through', async () => {
  const shared = WebTestClient.bindToController(Pets)
    .configureServer((server) => server.apply(sharedHttpSession()))
    .build()
  for (const visits of [1, 2])
    await shared.get().uri('/visits').exchange().expectBody(Number).isEqualTo(visits)
  await assert.rejects(async () => exchange('/fail'), ServletException)

  const mvc = await standaloneSetup(Pets)
    .defaultRequest(get('/').header('X-Tag', 'default').cookie('theme', 'dark'))
    .alwaysExpect(header().doesNotExist('Location'))
    .build()
  assert.equal(await (await mockFetch(mvc)('/echo/x')).text(), 'x default dark')
  await assert.rejects(mockFetch(mvc)('/leo'), /Header 'Location'/)
})

test('a mistake says how to fix it', async () => {
  await assert.rejects(
    async () => WebTestClient.bindToServer().build().get().uri('/pets').exchange(),
    /baseUrl/,
  )
  await assert.rejects(async () => client.post().contentType('text/csv').body(leo).exchange(), /Pass text/)
  await assert.rejects(async () => client.get().cookie('a', '1; b=2').exchange(), /separator/)
  assert.throws(() => client.mutate().responseTimeout(0), /above 0/)
  assert.throws(() => client.mutate().configureServer(() => {}), /set up already/)
  assert.throws(() => mockFetch(standaloneSetup(Pets) as never), /await build/)
})
