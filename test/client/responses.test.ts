import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { it } from 'node:test'
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { z } from 'zod'
import { GetMapping, RestController } from '../../index.js'
import {
  FetchClientHttpRequestFactory,
  HttpClientErrorException,
  HttpServerErrorException,
  HttpStatusCode,
  listOf,
  ProblemDetail,
  ResourceAccessException,
  RestClient,
  RestTemplate,
} from '../../src/client/index.js'
import { start } from '../app.js'
import { answer, LEO, Pet, upstream } from './upstream.js'

it('reads a body as a class, text, a map or JSON as it came', async (t) => {
  const { client } = await upstream(t)
  const retrieve = () => client.get().retrieve()
  assert.deepEqual(await retrieve().body(Pet), LEO)
  assert.deepEqual(await retrieve().body(), { id: 1, name: 'Leo', extra: 1 })
  assert.equal(await retrieve().body(String), '{"id":1,"name":"Leo","extra":1}')
  assert.equal((await retrieve().requiredBody(Map)).get('extra'), 1)
  const { statusCode, headers, body } = await retrieve().toEntity(Pet)
  assert.deepEqual([statusCode, headers.contentType, body], [200, 'application/json', LEO])
})

it('applies schemas, inside lists too', async (t) => {
  const { client } = await upstream(t, answer(200, '["a"]'))
  assert.deepEqual(await client.get().retrieve().body(listOf(z.string().toUpperCase())), ['A'])
  await assert.rejects(client.get().retrieve().body(listOf(z.number())), /Error while extracting/)
})

it('reads charsets, XML and the types of a converter of your own', async (t) => {
  const latin = await upstream(t, answer(200, Buffer.from([0xe9]), 'text/plain;charset=ISO-8859-1'))
  assert.equal(await latin.client.get().retrieve().body(String), 'é')
  const converter = { supportedMediaTypes: ['text/plain'], canRead: () => true, read: () => LEO }
  assert.equal(
    await latin.client.mutate().messageConverters([converter]).build().get().retrieve().body(Pet),
    LEO,
  )
  const { client } = await upstream(
    t,
    answer(200, '<Pet><id>1</id><name>Leo</name></Pet>', 'application/xml'),
  )
  assert.deepEqual(await client.mutate().xml().build().get().retrieve().body(Pet), LEO)
})

it('says why a body cannot be read', async (t) => {
  const read = async (body: string, type?: string) =>
    (await upstream(t, answer(200, body, type))).client.get().retrieve()
  assert.equal(await (await read('')).body(Pet), undefined)
  await assert.rejects((await read('')).requiredBody(Pet), /no body/)
  await assert.rejects((await read('<p>', 'text/html')).body(Pet), {
    name: 'UnknownContentTypeException',
    contentType: 'text/html',
  })
  for (const body of ['{', '{"__proto__":{}}'])
    await assert.rejects((await read(body)).body(), { name: 'RestClientException' })
  const { client, seen } = await upstream(t)
  await assert.rejects(
    client
      .post()
      .retrieve()
      .body(class Bare {}),
    { code: 'SPRING_UNREADABLE_BODY' },
  )
  assert.equal(seen.length, 0)
})

it('throws the exception of the status', async (t) => {
  const { client, url } = await upstream(t, (response, request) => {
    const status = Number(request.url.slice(1, 4))
    answer(status, status === 503 ? '' : '{"detail":"d","id":1}')(response, request)
  })
  const failure = (status: number) =>
    client
      .get()
      .uri(`/${status}`)
      .retrieve()
      .body(Pet)
      .catch((error: unknown) => error)
  const missing = await failure(404)
  assert.ok(missing instanceof HttpClientErrorException.NotFound)
  assert.equal(missing.message, '404 Not Found: "{"detail":"d","id":1}"')
  assert.equal(missing.getStatusCode(), 404)
  const problem = await missing.getResponseBodyAs(ProblemDetail)
  assert.deepEqual([problem?.status, problem?.detail, problem?.properties], [404, 'd', { id: 1 }])
  assert.equal(((await failure(499)) as Error).constructor, HttpClientErrorException)
  const down = await failure(503)
  assert.ok(down instanceof HttpServerErrorException.ServiceUnavailable)
  assert.equal(down.message, '503 Service Unavailable: [no body]')
  await assert.rejects(new RestTemplate().delete(`${url}/503?k=1`), {
    message: `503 Service Unavailable on DELETE request for "${url}/503": [no body]`,
  })
})

it('lets handlers and exchange take a status', async (t) => {
  const { client, url } = await upstream(t, answer(404, '"gone"'))
  const strict = client
    .mutate()
    .defaultStatusHandler(HttpStatusCode.is4xxClientError, () => Promise.reject(new Error('mine')))
    .build()
  await assert.rejects(strict.get().retrieve().body(), /mine/)
  assert.equal(
    await strict
      .get()
      .retrieve()
      .onStatus(404, () => {})
      .body(),
    'gone',
  )
  assert.deepEqual(
    await strict.get().exchange(async (_, response) => [response.statusCode, await response.bodyTo(Object)]),
    [404, 'gone'],
  )
  const template = new RestTemplate()
  template.errorHandler = { hasError: () => false }
  assert.equal((await template.getForEntity(url, String)).statusCode, 404)
})

it('keeps credentials out of what is logged of an error', async (t) => {
  const { client } = await upstream(t, (response, { url, headers }) => {
    if (url.startsWith('/broken')) response.destroy()
    else
      response
        .writeHead(401, { 'set-cookie': 'id=hunter5' })
        .end(`${url} ${headers.authorization?.slice(7)} ${headers.cookie}`)
  })
  for (const path of ['/echo', '/broken']) {
    const request = client
      .get()
      .uri(`${path}?api_key=hunter2`)
      .headers((headers) => headers.setBearerAuth('hunter3'))
      .cookie('id', 'hunter4')
    await assert.rejects(
      request.retrieve().body(),
      (error) => !inspect(error, { depth: 9 }).includes('hunter'),
    )
  }
})

it("answers 500 when an upstream's error escapes a controller or a route", async (t) => {
  const { client } = await upstream(t, (response) =>
    response.writeHead(401, { 'www-authenticate': 'Basic' }).end(),
  )
  const call = () => client.get().retrieve().body()
  @RestController
  class Gateway {
    @GetMapping('/mapped')
    mapped() {
      return call()
    }
  }
  const app = await start({ controllers: [Gateway] }, { after: (host) => host.get('/plain', call) })
  for (const path of ['/mapped', '/plain']) {
    const { statusCode, headers } = await app.inject(path)
    assert.deepEqual([statusCode, headers['www-authenticate']], [500, undefined])
  }
})

it('gives up on a response that never starts or never ends', async (t) => {
  const { client, url } = await upstream(
    t,
    (response, request) => request.url === '/body' && response.write('['),
  )
  for (const path of ['/head', '/body']) {
    await assert.rejects(client.get().uri(path).timeout(50).retrieve().body(), {
      name: 'ResourceAccessException',
      message: `I/O error on GET request for "${url}${path}": no whole response within 50 ms (timeout)`,
    })
  }
  assert.throws(() => client.mutate().timeout(0), { code: 'SPRING_CLIENT_BAD_LIMIT' })
})

it("rejects with the reason of the caller's signal", async (t) => {
  const controller = new AbortController()
  const { client } = await upstream(t, () => controller.abort(new Error('enough')))
  await assert.rejects(client.get().signal(controller.signal).retrieve().body(), { message: 'enough' })
})

it('limits the size of a body after decompression', async (t) => {
  const { client } = await upstream(t, (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('a'.repeat(1000))),
  )
  const read = (limit: number) => client.mutate().maxResponseSize(limit).build().get().retrieve().body(String)
  assert.equal((await read(1000))?.length, 1000)
  await assert.rejects(
    read(999),
    (error) => error instanceof ResourceAccessException && /more than 999 bytes/.test(error.message),
  )
})

it('follows redirects only when asked, or for the GET of a template', async (t) => {
  const { client, url } = await upstream(t, (response, request) =>
    request.url === '/new' ? response.end(request.body) : response.writeHead(307, { location: '/new' }).end(),
  )
  assert.equal((await client.get().retrieve().toBodilessEntity()).statusCode, 307)
  const factory = new FetchClientHttpRequestFactory({ followRedirects: true })
  const following = RestClient.builder().baseUrl(url).requestFactory(factory).build()
  assert.equal(await following.post().body('kept').retrieve().body(String), 'kept')
  assert.equal((await new RestTemplate().getForEntity(url, String)).statusCode, 200)
  assert.equal((await new RestTemplate().postForEntity(url, 'a', String)).statusCode, 307)
})

it('loads nothing of Fastify', () => {
  const entry = new URL('../../src/client/index.js', import.meta.url).href
  const script = `import(${JSON.stringify(entry)}).then(() => console.log(JSON.stringify(Object.keys(require.cache))))`
  assert.doesNotMatch(
    execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }),
    /node_modules\W+@?fastify/,
  )
})
