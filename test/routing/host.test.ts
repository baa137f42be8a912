import assert from 'node:assert/strict'
import { test } from 'node:test'
import cookie from '@fastify/cookie'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import {
  CookieValue,
  GetMapping,
  PostMapping,
  Req,
  RequestBody,
  ResponseEntity,
  RestController,
  RouteOptions,
} from '../../index.js'
import { assertAnswers, form, sending, start } from '../app.js'

const json = (text: string) => sending('application/json', text)
const trail = (name: string) => async (request: FastifyRequest) => {
  request.headers = { trail: `${String(request.headers.trail ?? '')}${name}` }
}
const named = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' }, age: { default: 1 } },
}

@RestController
@RouteOptions({ preHandler: trail('class,'), config: { a: 1 } })
class Api {
  @GetMapping('/pets') pets() {
    return { name: 'Rex' }
  }
  @GetMapping('/theme') theme(@CookieValue theme: string) {
    return theme
  }
  @PostMapping('/echo') echo(@RequestBody body: object) {
    return body
  }

  @GetMapping('/options')
  @RouteOptions({ preHandler: trail('method'), config: { b: 2 } })
  options(@Req { headers, routeOptions }: FastifyRequest) {
    const { a, b } = routeOptions.config as { a?: number; b?: number }
    return [headers.trail, a, b]
  }

  @PostMapping('/schema')
  @RouteOptions({ bodyLimit: 30, schema: { body: named, response: { 200: named } } })
  schema(@RequestBody pet: { name: string }) {
    return pet.name === 'big' ? ResponseEntity.status(201).body(new Map([['id', 1n]])) : { ...pet, secret: 1 }
  }
}
const controllers = [Api]

test('@RouteOptions gives hooks, config, a body limit and schemas', async () => {
  await assertAnswers(await start({ controllers }), [
    ['GET /options', '["class,method",1,2]'],
    ['POST /schema', '{"name":"Rex","age":1}', json('{"name":"Rex"}')],
    ['POST /schema', '{"id":1}', json('{"name":"big"}')],
    ['POST /schema', 400, json('{}')],
    ['POST /schema', 400, json('{')],
    ['POST /schema', 413, json(`{"name":"${'x'.repeat(30)}"}`)],
    ['POST /schema', 413, sending('application/xml', 'x'.repeat(31))],
  ])
})

for (const when of ['before', 'after']) {
  test(`the host's routes and handlers, added ${when} the plugin`, async () => {
    const host = (app: FastifyInstance) => {
      app.get('/*', () => 'wildcard').post('/pets', ({ body }) => body)
      app.get('/fail', () => Promise.reject(new Error('no')))
      app.setErrorHandler((_error, _request, reply) => reply.code(418).send())
      app.setNotFoundHandler((_request, reply) => reply.code(410).send())
    }
    await assertAnswers(await start({ controllers }, { [when]: host }), [
      ['GET /pets', '{"name":"Rex"}'],
      ['GET /other', 'wildcard'],
      ['POST /pets', '[1]', json('[1]')],
      ['POST /pets', 418, form('a=1')],
      ['PUT /pets', 405],
      ['PUT /other', 410],
      ['GET /fail', 418],
      ['GET /theme', 400],
    ])
  })

  test(`the host's cookie plugin, added ${when} the plugin`, async () => {
    const app = await start({ controllers }, { [when]: (app: FastifyInstance) => app.register(cookie) })
    await assertAnswers(app, [
      ['GET /theme', 'dark', { headers: { cookie: 'a=1; theme=dark' } }],
      ['GET /theme', 400],
    ])
  })

  test(`the host's response hooks, added ${when} the plugin`, async () => {
    const host = (app: FastifyInstance) => {
      app.addHook('preSerialization', async (_request, _reply, data) => ({ data }))
      app.addHook('onSend', async (_request, _reply, text) => `${String(text)}!`)
    }
    await assertAnswers(await start({ controllers }, { [when]: host }), [
      ['GET /pets', '{"data":{"name":"Rex"}}!'],
    ])
  })
}

for (const type of ['application/json', 'application/xml', '*', /^application\//]) {
  test(`the host's parser of ${String(type)}`, async () => {
    const before = (app: FastifyInstance) => {
      app.addContentTypeParser(type, { parseAs: 'string' }, (_request, text, done) =>
        done(null, { host: text }),
      )
      app.post('/host', ({ body }) => body)
    }
    const ownsJson = type === 'application/json'
    await assertAnswers(await start({ controllers }, { before }), [
      ['POST /echo', '[1]', json('[1]')],
      ['POST /echo', ownsJson ? 415 : '{"host":"<a/>"}', sending('application/xml', '<a/>')],
      ['POST /echo', '[1]', sending('application/vnd.pet+json', '[1]')],
      ['POST /echo', 400, sending('application/vnd.pet+json', '{"__proto__":{}}')],
      ['POST /host', ownsJson ? '{"host":"[1]"}' : '[1]', json('[1]')],
    ])
  })
}

test('request.body is parsed by preValidation, and a parse error waits for the hooks', async () => {
  const bodies: unknown[] = []
  const before = (app: FastifyInstance) =>
    void app.addHook('preValidation', async ({ body, headers }, reply) => {
      bodies.push(body)
      if (headers.deny) await reply.code(401).send()
    })
  await assertAnswers(await start({ controllers }, { before }), [
    ['POST /echo', 200, json('{"a":1}')],
    ['POST /echo', 401, form('a=1&a=2', { deny: '1' })],
    ['POST /echo', 401, sending('application/json', '{', { deny: '1' })],
    ['POST /echo', 400, json('{')],
  ])
  assert.equal(JSON.stringify(bodies), '[{"a":1},{"a":["1","2"]},null,null]')
})
