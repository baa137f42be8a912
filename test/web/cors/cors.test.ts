import assert from 'node:assert/strict'
import { test } from 'node:test'
import fastifyCors from '@fastify/cors'
import type { FastifyInstance, InjectOptions } from 'fastify'
import {
  CrossOrigin,
  GetMapping,
  PutMapping,
  RequestMapping,
  RestController,
  RouteOptions,
  type CrossOriginAttributes,
  type SpringMappingOptions,
} from '../../../index.js'
import { problemsOf, start } from '../../app.js'

const A = 'https://a.example'
const B = 'https://b.example'

/** The status and the origin allowed. With `asked`, the request is a preflight. */
async function answer(app: FastifyInstance, url: string, origin: string, asked?: string): Promise<string> {
  const options: InjectOptions = asked
    ? { method: 'OPTIONS', headers: { origin, 'access-control-request-method': asked } }
    : { headers: { origin } }
  const { statusCode, headers } = await app.inject({ url, ...options })
  return `${statusCode} ${String(headers['access-control-allow-origin'] ?? '-')}`
}

function controller(attributes: CrossOriginAttributes, path = '/pets/{id}') {
  @RestController
  class Pets {
    @CrossOrigin(attributes) @GetMapping(path) pet() {
      return 'pet'
    }
    @GetMapping('/plain') plain() {
      return 'plain'
    }
    @GetMapping('/ruled') ruled() {
      return 'ruled'
    }
  }
  return Pets
}

const codes = async (options: SpringMappingOptions) => (await problemsOf(options)).map(({ code }) => code)

void test('neither a preflight nor a refused request runs a handler, and a preflight meets no route hook', async () => {
  const ran: string[] = []
  @RestController
  @CrossOrigin(A)
  class Pets {
    @RouteOptions({ onRequest: async () => void ran.push('hook') })
    @PutMapping('/pets')
    put() {
      ran.push('put')
    }
    @RequestMapping({ path: '/other', method: ['OPTIONS', 'GET'] }) other() {
      ran.push('other')
    }
  }
  const app = await start({ controllers: [Pets] })
  assert.equal(await answer(app, '/pets', A, 'PUT'), `200 ${A}`)
  assert.equal(await answer(app, '/other', A, 'OPTIONS'), `200 ${A}`)
  assert.equal(await answer(app, '/other', B), '403 -')
  assert.deepEqual(ran, [])
})

for (const when of ['before', 'after'] as const) {
  void test(`a policy decides where it applies, and @fastify/cors, registered ${when}, decides elsewhere`, async () => {
    const app = await start(
      { controllers: [controller({ origins: A })], cors: [{ path: '/ruled', allowedOrigins: A }] },
      { [when]: (host: FastifyInstance) => host.register(fastifyCors).get('/host', () => 'host') },
    )
    for (const url of ['/pets/1', '/ruled']) {
      for (const asked of [undefined, 'GET']) {
        assert.equal(await answer(app, url, A, asked), `200 ${A}`)
        assert.equal(await answer(app, url, B, asked), '403 -')
      }
    }
    assert.equal(await answer(app, '/plain', B), '200 *')
    assert.equal(await answer(app, '/plain', B, 'GET'), '204 *')
    assert.equal(await answer(app, '/host', B, 'GET'), '204 *')
  })
}

void test('paths are below the prefix, and origins may be placeholders', async () => {
  const app = await start({
    prefix: '/t/:tenant',
    controllers: [controller({ origins: '${site}' })],
    properties: { site: B },
    cors: [{ path: '/ruled', allowedOrigins: A }],
  })
  assert.equal(await answer(app, '/t/1/ruled', A, 'GET'), `200 ${A}`)
  assert.equal(await answer(app, '/t/1/ruled', B), '403 -')
  assert.equal(await answer(app, '/t/1/pets/1', B), `200 ${B}`)
  assert.equal(await answer(app, '/t/1/plain', A), '200 -')
})

void test('an empty list allows no origin, and no pattern takes an overlong one', async () => {
  const app = await start({
    controllers: [controller({ originPatterns: 'https://*.example' })],
    cors: [{ path: '/ruled', allowedOrigins: [] }],
  })
  assert.equal(await answer(app, '/ruled', A), '403 -')
  assert.equal(await answer(app, '/pets/1', A), `200 ${A}`)
  assert.equal(await answer(app, '/pets/1', `https://${'a'.repeat(300)}.example`), '403 -')
})

void test('credentials for every origin fail start-up, however they come about', async () => {
  const trusting = { path: '/pets/**', allowedOrigins: A, allowCredentials: true }
  for (const options of [
    { cors: [{ path: '/**', allowCredentials: true }] },
    { cors: [{ path: '/**', allowedOrigins: [A, '*'], allowPrivateNetwork: true }] },
    { controllers: [controller({ allowCredentials: true })] },
    { controllers: [controller({ origins: '*' })], cors: [trusting] },
    { controllers: [controller({ allowCredentials: true })], cors: [{ ...trusting, path: '/pets/1' }] },
  ])
    assert.deepEqual(await codes(options), ['SPRING_UNSAFE_CORS'])
})

void test('a rule that names the origins makes credentials safe on the paths that it covers', async () => {
  for (const path of ['/pets/**', '/pets/*', '/*/{name}']) {
    const app = await start({
      controllers: [controller({ allowCredentials: true })],
      cors: [{ path, allowedOrigins: A }, { path: '/**' }],
    })
    assert.deepEqual(
      [await answer(app, '/pets/1', A), await answer(app, '/pets/1', B)],
      [`200 ${A}`, '403 -'],
    )
  }
})

void test('mistakes fail start-up', async () => {
  for (const origins of ['a.example', 'https://*.example', `${A}/app`])
    assert.deepEqual(await codes({ controllers: [controller({ origins })] }), ['SPRING_BAD_ORIGIN'])
  assert.deepEqual(await codes({ controllers: [controller({ methods: 'get' })] }), ['SPRING_BAD_ATTRIBUTE'])
  assert.deepEqual(await codes({ cors: [{ path: '/**', origins: A } as never] }), ['SPRING_UNKNOWN_OPTION'])
  assert.deepEqual(await codes({ cors: [{} as never] }), ['SPRING_BAD_OPTION'])
})
