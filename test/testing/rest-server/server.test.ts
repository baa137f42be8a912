import assert from 'node:assert/strict'
import { it } from 'node:test'
import {
  PathVariable,
  PostMapping,
  RequestBody,
  ResponseStatusException,
  RestController,
} from '../../../index.js'
import { HttpClientErrorException, RestClient, RestTemplate } from '../../../src/client/index.js'
import {
  content,
  ExpectedCount,
  header,
  headerDoesNotExist,
  headerList,
  jsonPath,
  method,
  MockMvcClientHttpRequestFactory,
  MockRestRequestMatchers,
  MockRestResponseCreators,
  MockRestServiceServer,
  queryParam,
  queryParamCount,
  queryParamList,
  requestTo,
  requestToUriTemplate,
  standaloneSetup,
  withException,
  withSuccess,
  withTooManyRequests,
  type RequestMatcher,
} from '../../../src/testing/index.js'
import { LEO, Pet } from '../../client/upstream.js'

function bound(ignoreOrder = false) {
  const builder = RestClient.builder()
  const server = MockRestServiceServer.bindTo(builder).ignoreExpectOrder(ignoreOrder).build()
  const client = builder.build()
  const expect = (uri: string, count = ExpectedCount.once()) =>
    server.expect(count, requestTo(uri)).andRespond(withSuccess(uri))
  return { server, client, expect, get: (uri: string) => client.get().uri(uri).retrieve().body(String) }
}

const matchers: Record<string, [passes: RequestMatcher, fails: RequestMatcher]> = {
  requestTo: [requestTo(/^\/pets\//), requestTo('/pets')],
  requestToUriTemplate: [
    requestToUriTemplate('/pets/{n}?q={q}&q=2', 'a b', 'x y'),
    requestToUriTemplate('/{n}', 1),
  ],
  method: [method('POST'), method('GET')],
  queryParam: [queryParam('q', 'x%20y'), queryParam('other')],
  queryParamList: [queryParamList('q', ['x%20y', '2']), queryParamList('q', ['2'])],
  queryParamCount: [queryParamCount(1), queryParamCount(2)],
  header: [header('X-A', '1'), header('X-A', '2')],
  headerList: [headerList('X-A', ['1', '2']), headerList('X-A', ['1'])],
  headerDoesNotExist: [headerDoesNotExist('X-B'), headerDoesNotExist('X-A')],
  content: [content().json({ id: 1 }), content().contentType('text/plain')],
  jsonPath: [jsonPath('$.name').value('Leo'), jsonPath('$.name').value('Max')],
}
for (const [name, [passes, fails]] of Object.entries(matchers)) {
  it(`matches by ${name}`, async () => {
    const { server, client } = bound()
    for (const matcher of [passes, fails])
      server.expect(MockRestRequestMatchers.anything()).andExpect(matcher).andRespond(withSuccess('ok'))
    const send = () =>
      client
        .post()
        .uri('/pets/{n}?q={q}&q=2', 'a b', 'x y')
        .header('X-A', '1', '2')
        .body(LEO)
        .retrieve()
        .body(String)
    assert.equal(await send(), 'ok')
    await assert.rejects(send(), { name: 'AssertionError', message: /Expected:[^]*server\.test/ })
  })
}

it('holds first requests to their order, and lets repeats come later', async () => {
  const { server, expect, get } = bound()
  expect('/a', ExpectedCount.twice())
  expect('/b')
  assert.deepEqual([await get('/a'), await get('/b')], ['/a', '/b'])
  assert.throws(() => server.verify(), /leaving 1 unsatisfied[^]*1 of 2[^]*GET \/a\nGET \/b/)
  await get('/a')
  server.verify()
  await assert.rejects(get('/a'), /No further requests expected: HTTP GET \/a/)
  assert.throws(() => server.verify(), /Some requests did not execute successfully/)
  assert.throws(() => expect('/c'), /Cannot add more expectations/)
  server.reset()
  expect('/a')
  expect('/b')
  await assert.rejects(get('/b'), /Unexpected request/)
})

it('takes any order when told, and counts requests made at once', async () => {
  const { expect, get } = bound(true)
  expect('/never', ExpectedCount.never())
  expect('/a', ExpectedCount.max(2))
  expect('/b', ExpectedCount.manyTimes())
  const results = await Promise.allSettled(['/b', '/a', '/a', '/a', '/b', '/never'].map(get))
  assert.deepEqual(
    results.map(({ status }) => status === 'fulfilled'),
    [true, true, true, false, true, false],
  )
  assert.throws(() => ExpectedCount.between(2, 1), RangeError)
})

it('waits in verify for a request still to come', async () => {
  const { server, expect, get } = bound()
  expect('/a')
  await assert.rejects(server.verify(1), /unsatisfied/)
  await Promise.all([server.verify(60_000), get('/a')])
})

it('answers with each status, a failure or a function', async () => {
  const template = new RestTemplate()
  template.errorHandler = { hasError: () => false }
  const server = MockRestServiceServer.createServer(template)
  const statuses = {
    withAccepted: 202,
    withNoContent: 204,
    withBadRequest: 400,
    withUnauthorizedRequest: 401,
    withForbiddenRequest: 403,
    withResourceNotFound: 404,
    withRequestConflict: 409,
    withServerError: 500,
    withBadGateway: 502,
    withServiceUnavailable: 503,
    withGatewayTimeout: 504,
  }
  const next = () => (server.reset(), server.expect(requestTo('/')))
  const get = () => template.getForEntity('/', String)
  for (const [name, status] of Object.entries(statuses)) {
    next().andRespond(MockRestResponseCreators[name as keyof typeof statuses]())
    assert.equal((await get()).statusCode, status)
  }
  next().andRespond(withTooManyRequests(3))
  assert.equal((await get()).headers.getFirst('Retry-After'), '3')
  next().andRespond(withSuccess('é', 'text/plain;charset=ISO-8859-1'))
  assert.equal((await get()).body, 'é')
  next().andRespond((request) => new Response(request.method))
  assert.equal((await get()).body, 'GET')
  const cause = new Error('reset')
  next().andRespond(withException(cause))
  await assert.rejects(get(), { name: 'ResourceAccessException', cause })
  next()
  await assert.rejects(get(), /andRespond\(\) is missing/)
})

it('points a client at a MockMvc', async () => {
  @RestController
  class Pets {
    @PostMapping('/pets/{name}')
    rename(@PathVariable('name', String) name: string, @RequestBody(Pet) pet: Pet) {
      if (name === 'nobody') throw new ResponseStatusException(404)
      return { id: pet.id, name }
    }
  }
  const mvc = await standaloneSetup(new Pets()).build()
  const client = RestClient.builder().requestFactory(new MockMvcClientHttpRequestFactory(mvc)).build()
  const rename = (name: string) => client.post().uri('/pets/{name}', name).body(LEO).retrieve().body()
  assert.deepEqual(await rename('é {x}'), { id: 1, name: 'é {x}' })
  await assert.rejects(rename('nobody'), HttpClientErrorException.NotFound)
})
