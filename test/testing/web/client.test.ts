import assert from 'node:assert/strict'
import { once } from 'node:events'
import { after, describe, test } from 'node:test'
import { ServerSentEvent, WebTestClient } from '../../../src/testing/index.js'
import { start } from '../../app.js'
import { events, leo, Pet, Pets, rex } from './pets.js'

const options = { controllers: [Pets] }
// `bindToServer` sends with `fetch`, which has no cleartext HTTP/2.
const app = await start(options, { server: { forceCloseConnections: true, http2: false } })
const origin = await app.listen({ host: '127.0.0.1', port: 0 })
after(() => app.close())

const bindings = {
  bindToController: WebTestClient.bindToController(new Pets()),
  'bindToApplicationContext, with options': WebTestClient.bindToApplicationContext(options),
  'bindToApplicationContext, with an instance': WebTestClient.bindToApplicationContext(app),
  bindTo: WebTestClient.bindTo(app),
  bindToServer: WebTestClient.bindToServer(origin),
}

for (const [name, builder] of Object.entries(bindings))
  describe(name, () => {
    const client = builder.defaultHeader('X-Tag', 'default').defaultCookie('theme', 'dark').build()
    const endless = (type: string) =>
      client.get().uri('/endless').accept(type).exchange().expectStatus().isOk()

    test('sends variables, headers and cookies over the defaults', async () => {
      await client
        .get()
        .uri('/echo/{text}', 'a b?')
        .exchange()
        .expectBody(String)
        .isEqualTo('a b? default dark')
      const other = client.mutate().baseUrl('/echo').build()
      await other
        .get()
        .uri((uri) => uri.path('/x').build())
        .header('x-tag', 'own')
        .cookie('theme', 'light')
        .exchange()
        .expectBody(String)
        .isEqualTo('x own light')
    })

    test('sends text under a malformed content type', async () => {
      await client
        .post()
        .uri('/pets')
        .contentType('nonsense')
        .body('{}')
        .exchange()
        .expectStatus()
        .isEqualTo(415)
    })

    test('sends JSON and forms, and decodes the answer', async () => {
      const { responseBody, status } = await client
        .post()
        .uri('/pets')
        .bodyValue(leo)
        .exchangeSuccessfully()
        .expectBody(Pet)
        .returnResult()
      assert.deepEqual([status, responseBody], [200, Object.assign(new Pet(), leo)])
      const parts = new FormData()
      parts.set('name', 'é&')
      for (const form of [parts, new URLSearchParams({ name: 'é&' }), new Map([['name', ['é&']]])])
        await client
          .post()
          .uri('/form')
          .contentType('application/x-www-form-urlencoded')
          .body(form)
          .exchange()
          .expectBody(String)
          .isEqualTo('é&')
      await client.get().uri('/pets').exchange().expectBodyList(Pet).isEqualTo([leo, rex])
    })

    for (const type of ['text/event-stream', 'application/x-ndjson'])
      test(`reads and cancels an endless ${type}`, async () => {
        const { responseBody } = await endless(type).returnResult(Pet)
        const [pets] = await Promise.all([responseBody.take(3), once(events, 'left')])
        assert.deepEqual(
          pets.map(({ id, name }) => id + name),
          ['1é', '2é', '3é'],
        )
      })

    test('gives whole events, and hangs up when a loop is left', async () => {
      const { responseBody } = await client.get().uri('/quiet').exchange().returnResult(ServerSentEvent)
      const left = once(events, 'left')
      for await (const event of responseBody) {
        assert.deepEqual([event.id, event.event, event.data], ['1', 'pet', 'two\nlines'])
        break
      }
      await left
    })

    test('reports a failure on a stream, and hangs up', async () => {
      const failing = client.get().uri('/quiet').exchange().expectStatus().isNotFound()
      await Promise.all([
        once(events, 'left'),
        assert.rejects(async () => failing, /Expected: 404[^]*Response: 200/),
      ])
    })

    test('gives up on a response that never comes or never ends', async () => {
      const impatient = client.mutate().responseTimeout(20).build()
      for (const path of ['/never', '/open'])
        await assert.rejects(
          async () => impatient.get().uri(path).exchange().expectBody(),
          /responseTimeout of 20 ms/,
        )
    })
  })
