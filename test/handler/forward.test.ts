import assert from 'node:assert/strict'
import { test } from 'node:test'
import cookie from '@fastify/cookie'
import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  listOf,
  PathVariable,
  Req,
  RequestBody,
  RequestMapping,
  RequestParam,
  Res,
  RestController,
  RouteOptions,
} from '../../index.js'
import { Exchange } from '../../src/handler/exchange.js'
import { forward } from '../../src/handler/forward.js'
import { RequestState } from '../../src/handler/request-state.js'
import { assertAnswers, form, sending, start } from '../app.js'

const note = new RequestState<string>()

@RestController
class Pages {
  @RequestMapping('/go') go(
    @RequestParam to: string,
    @Req request: FastifyRequest,
    @Res reply: FastifyReply,
  ) {
    note.set(request.raw, 'kept')
    reply.header('x-first', '1').header('set-cookie', 'a=1').setCookie('b', '2')
    return forward(new Exchange(request, reply), to)
  }
  @RequestMapping('/values/{id}') values(
    @PathVariable id: string,
    @RequestParam('v', listOf(String)) v: string[],
  ) {
    return `${id} ${v.join()}`
  }
  @RequestMapping({ path: '/pick', params: 'v=2' }) pick() {
    return 'picked'
  }
  @RequestMapping('/echo') echo(@RequestBody(String) body: string) {
    return body
  }
  @RequestMapping('/state') state(@Req request: FastifyRequest, @Res reply: FastifyReply) {
    reply.setCookie('c', '3').send(note.get(request.raw))
  }
  @RouteOptions({ onRequest: (_request, reply) => void reply.code(401).send() })
  @RequestMapping('/guarded')
  guarded() {
    return 'secret'
  }
}

const app = () =>
  start(
    { controllers: [Pages] },
    {
      before: (host) => host.register(cookie),
      after: (host) => host.post('/host', (request) => request.body),
    },
  )

void test('a forward keeps the method and body, merges the query and meets the hooks of its target', async () => {
  await assertAnswers(await app(), [
    ['GET /go?v=2&to=/values/7%3Fv=1', '7 1,2'],
    ['GET /go;m=1?v=2&to=values/x/../%2561;m=2', 'a 2'],
    ['POST /go?v=1&to=/values/7', '7 1,2', form('v=2')],
    ['POST /go?to=/pick', 'picked', form('v=2')],
    ['POST /go?to=/echo', 'hello', sending('text/plain', 'hello')],
    ['POST /go?to=/echo', 'a,b', sending('text/csv', 'a,b')],
    ['POST /go?to=/host', '{"a":1}', sending('application/json', '{"a":1}')],
    ['GET /go?to=/guarded', 401],
    ['GET /go?to=/%2567uarded;x', 401],
    ['GET /go?to=/nowhere', 404],
    ['GET /go?to=/go', 500],
  ])
})

void test('a forward keeps headers, cookies and request state', async () => {
  const { body, headers, cookies } = await (await app()).inject('/go?to=/state')
  assert.deepEqual(
    [body, headers['x-first'], cookies.map(({ name }) => name)],
    ['kept', '1', ['a', 'b', 'c']],
  )
})

void test('an error after a forward names the path that the client sent', async () => {
  const response = await (await app()).inject('/go?to=/values/7')
  assert.deepEqual([response.statusCode, response.json<{ path: string }>().path], [400, '/go'])
})
