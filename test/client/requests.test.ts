import assert from 'node:assert/strict'
import { File } from 'node:buffer'
import { Readable } from 'node:stream'
import { it } from 'node:test'
import {
  HttpEntity,
  MultiValueMap,
  RestClient,
  RestTemplate,
  type RequestHeadersSpec,
} from '../../src/client/index.js'
import { LEO, Pet, upstream } from './upstream.js'

const send = (spec: RequestHeadersSpec) => spec.retrieve().toBodilessEntity()

it('keeps the values of a URI as text', async (t) => {
  const { client, seen, url } = await upstream(t)
  await send(client.get().uri('/a b/{x}?q={y}', 'a/b c+;é', 'x&y=+ z'))
  await send(
    client.get().uri((uri) => uri.path('/p').queryParam('q', 'b&c d%').queryParam('v', '{v}').build('a+b')),
  )
  await send(client.get().uri('/p', (uri) => uri.queryParam('n', 1).build()))
  await send(client.get().uri('{all}', 'http://localhost/x'))
  const based = RestClient.builder().baseUrl(`${url}/{v}/?k=1`).defaultUriVariables({ v: 'api' }).build()
  await send(based.get().uri('/pets/{id}?z=2', { id: 7 }))
  await send(based.get())
  await send(based.get().uri(`${url}/whole`))
  await send(based.get().uri(new URL(`${url}/as%2Fit`)))
  assert.deepEqual(
    seen.map((each) => each.url),
    [
      '/a%20b/a%2Fb%20c%2B%3B%C3%A9?q=x%26y%3D%2B%20z',
      '/p?q=b%26c%20d%25&v=a%2Bb',
      '/p?n=1',
      '/http%3A%2F%2Flocalhost%2Fx',
      '/api/pets/7?k=1&z=2',
      '/api/?k=1',
      '/whole',
      '/as%2Fit',
    ],
  )
})

it('refuses a URI that it cannot send as written', async (t) => {
  const { client, seen, url } = await upstream(t)
  const refusal = { code: 'SPRING_CLIENT_BAD_URI', message: /^(?![^]*hunter2)/ }
  for (const id of ['..', '.']) assert.throws(() => client.get().uri('/pets/{id}/visits', id), refusal)
  assert.throws(() => client.get().uri('/pets/{id}'), /\{id\} has no value/)
  await assert.rejects(send(RestClient.create().get().uri('/pets?key=hunter2')), refusal)
  await assert.rejects(send(RestClient.create(url.replace('//', '//me:hunter2@')).get()), refusal)
  assert.equal(seen.length, 0)
})

it('lets a request replace default headers, and leaves built clients alone', async (t) => {
  const { seen, url } = await upstream(t)
  const builder = RestClient.builder()
    .baseUrl(url)
    .defaultHeader('X-A', 'd')
    .defaultHeader('X-B', 'd')
    .defaultCookie('k', 'v')
  const client = builder.build()
  builder.defaultHeader('X-B', 'later')
  await send(client.get().header('X-A', 'r').cookie('j', 'w'))
  const { 'x-a': a, 'x-b': b, cookie, accept } = seen[0]!.headers
  assert.deepEqual([a, b, cookie, accept], ['r', 'd', 'k=v; j=w', '*/*'])
  await assert.rejects(send(client.get().cookie('j', 'w;admin=1')), TypeError)
})

const FORM = 'application/x-www-form-urlencoded'
const bodies: [name: string, body: unknown, given: string | undefined, type: string, sent: string][] = [
  ['text', 'é€', undefined, 'text/plain;charset=UTF-8', 'é€'],
  ['JSON text', '{"a":1}', 'application/json', 'application/json', '{"a":1}'],
  ['bytes', Buffer.from('A'), undefined, 'application/octet-stream', 'A'],
  ['a stream', Readable.from(['a', 'b']), undefined, 'application/octet-stream', 'ab'],
  ['a blob', new Blob(['a'], { type: 'text/csv' }), undefined, 'text/csv', 'a'],
  ['a class', LEO, undefined, 'application/json', '{"id":1,"name":"Leo"}'],
  ['zero', 0, undefined, 'application/json', '0'],
  ['a map', new Map([['a', 'b']]), undefined, 'application/json', '{"a":"b"}'],
  ['search params', new URLSearchParams({ a: 'b c&é' }), undefined, FORM, 'a=b+c%26%C3%A9'],
  ['a multi-value form', new MultiValueMap([['a', ['1', '2']]]), FORM, FORM, 'a=1&a=2'],
  ['a record as a form', { a: 'b', none: undefined }, FORM, FORM, 'a=b'],
]
for (const [name, body, given, type, sent] of bodies) {
  it(`writes ${name}`, async (t) => {
    const { client, seen } = await upstream(t)
    await send((given ? client.post().contentType(given) : client.post()).body(body))
    assert.deepEqual([seen[0]!.headers['content-type'], String(seen[0]!.body)], [type, sent])
  })
}

it('refuses a body that no converter writes', async (t) => {
  const { client } = await upstream(t)
  await assert.rejects(send(client.post().contentType('text/plain').body(LEO)), {
    message: 'No HttpMessageConverter for Pet and content type "text/plain"',
  })
})

it('writes multipart bodies', async (t) => {
  const { client, seen } = await upstream(t)
  const parts = new MultiValueMap<string, unknown>()
  parts.add('text', 'é')
  parts.add('pet', LEO)
  parts.add('csv', new HttpEntity('a,b', { 'Content-Type': 'text/csv' }))
  parts.add('file', new File(['png'], '猫\r\n.png', { type: 'image/png' }))
  await send(client.post().body(parts))
  const { body, headers } = seen[0]!
  const form = await new Response(body, { headers: { 'content-type': headers['content-type']! } }).formData()
  const file = form.get('file') as File
  assert.deepEqual(
    [form.get('text'), form.get('pet'), form.get('csv')],
    ['é', '{"id":1,"name":"Leo"}', 'a,b'],
  )
  assert.deepEqual([file.type, await file.text()], ['image/png', 'png'])
  assert.match(String(body), /filename="猫%0D%0A.png"/)
  assert.match(String(body), /Content-Type: text\/csv/)
})

it("keeps a filename's quotes and backslashes inside its value", async (t) => {
  const { client, seen } = await upstream(t)
  const parts = new MultiValueMap<string, unknown>()
  parts.add('file', new File([''], 'a\\"; name="b'))
  await send(client.post().body(parts))
  assert.ok(String(seen[0]!.body).includes(String.raw`name="file"; filename="a\\\"; name=\"b"`))
})

it('runs interceptors in order, and lets one retry', async (t) => {
  const { client, seen } = await upstream(t, (response, { body }) =>
    response.writeHead(body.length > 1 ? 200 : 503).end(),
  )
  const retrying = client
    .mutate()
    .requestInitializer(({ headers, attributes }) => headers.set('X-Trail', String(attributes.get('start'))))
    .requestInterceptor(async (request, body, execution) => {
      const response = await execution.execute(request, body)
      return response.statusCode === 503 ? execution.execute(request, Buffer.from('again')) : response
    })
    .requestInterceptor({
      intercept(request, body, execution) {
        request.headers.add('X-Trail', 'inner')
        return execution.execute(request, body)
      },
    })
    .build()
  assert.equal((await send(retrying.post().attribute('start', 's').body('a'))).statusCode, 200)
  assert.deepEqual(
    seen.map(({ headers }) => headers['x-trail']),
    ['s, inner', 's, inner, inner'],
  )
})

it('gives a RestTemplate the Accept of its type, and its methods', async (t) => {
  const { seen, url } = await upstream(t, (response) =>
    response
      .writeHead(200, { 'content-type': 'application/json', location: '/new', allow: 'GET,PUT' })
      .end(JSON.stringify(LEO)),
  )
  const template = new RestTemplate((builder) => builder.baseUrl(url))
  assert.deepEqual(await template.getForObject('/{id}', Pet, 1), LEO)
  await template.getForEntity('/', String)
  await template.getForObject('/', Buffer)
  assert.deepEqual(
    seen.splice(0).map(({ headers }) => headers.accept),
    [
      'application/json, application/*+json',
      'text/plain, application/json, application/*+json, */*',
      'application/octet-stream, application/json, application/*+json, */*',
    ],
  )
  assert.equal(await template.postForLocation('/', new HttpEntity('a', { 'X-A': '1' })), '/new')
  assert.deepEqual(await template.postForObject('/', 'b', Pet), LEO)
  assert.deepEqual(await template.patchForObject('/', 'c', Pet), LEO)
  await template.put('/', 'd')
  await template.delete('/')
  assert.deepEqual(await template.optionsForAllow('/'), new Set(['GET', 'PUT']))
  assert.equal((await template.headForHeaders('/')).location, '/new')
  assert.equal((await template.exchange('/', 'GET', undefined, undefined)).body, undefined)
  assert.equal(seen[0]!.headers['x-a'], '1')
  assert.equal(
    seen.map(({ method, body }) => method + String(body)).join(),
    'POSTa,POSTb,PATCHc,PUTd,DELETE,OPTIONS,HEAD,GET',
  )
})
