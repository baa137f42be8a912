import assert from 'node:assert/strict'
import { test } from 'node:test'
import { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import springMapping, { GetMapping, PathVariable, RestController } from '../../index.js'
import { assertAnswers, problemsOf, start, type Row } from '../app.js'
import { answering } from './controllers.js'
import { createApp } from '../create-app.js'

const pets = [answering('all', '/pets'), answering('one', '/pets/{id}')]
const hostWildcard = (app: FastifyInstance) => void app.all('/*', () => 'host')
const numbers = Array.from({ length: 40 }, (_, n) => n)

test('each mapping is its own route, constrained only when contested', async () => {
  const routes: string[] = []
  const app = await start(
    { controllers: [...pets, answering('a', { path: '/find', params: 'a' }), answering('any', '/find')] },
    {
      before(app) {
        app.addHook('onRoute', ({ method, url, constraints }) => {
          if (method === 'GET') routes.push(constraints ? `${url} constrained` : url)
        })
        app.addHook(
          'onRequest',
          async (request, reply) => void reply.header('route', request.routeOptions.url),
        )
      },
    },
  )
  assert.deepEqual(routes, ['/pets', '/pets/:id', '/find constrained', '/find constrained'])
  assert.equal((await app.inject('/pets/7;x=1')).headers.route, '/pets/:id')
  assert.match(app.printRoutes(), /Answering\.answer\(\).*params/)
})

for (const [outer, inner, base] of [
  ['', '/api', '/api'],
  ['', '/api/', '/api'],
  ['', 'api', '/api'],
  ['/v1', '/api', '/v1/api'],
  ['/v1/', '/api', '/v1/api'],
  ['/v1/', '', '/v1'],
  ['/t/:tenant', '/api', '/t/7/api'],
  ['', '/', ''],
  ['/', '', ''],
] as const) {
  test(`the prefix "${inner}" inside "${outer}"`, async () => {
    const app = createApp()
    const controllers = [...pets, answering('root', '')]
    await app.register(async (scope) => scope.register(springMapping, { controllers, prefix: inner }), {
      prefix: outer,
    })
    await assertAnswers(app, [
      [`GET ${base}`, 'root'],
      [`HEAD ${base}`, 200],
      [`POST ${base}`, 405],
      [`GET ${base}/`, 'root'],
      [`HEAD ${base}/`, 200],
      [`GET ${base}/pets/1;a=b`, 'one'],
      [`PUT ${base}/pets`, 405],
      [`OPTIONS ${base}/pets`, 200],
      [`GET ${base}/nothing`, 404],
    ])
  })
}

test("a prefix's parameter is a path variable", async () => {
  @RestController
  class Tenants {
    @GetMapping('/name') name(@PathVariable tenant: string) {
      return tenant
    }
  }
  const app = await start({ controllers: [Tenants], prefix: '/t/:tenant' }, { before: hostWildcard })
  await assertAnswers(app, [
    ['GET /t/a%20b/name', 'a b'],
    [`GET /t/${'x'.repeat(101)}/name`, 414],
  ])
})

test('registrations share a path', async () => {
  const others = [
    answering('post', { path: '/pets', method: 'POST' }),
    answering('q', { path: '/pets', params: 'q' }),
  ]
  const app = await start(
    { controllers: pets },
    { after: (app) => app.register(springMapping, { controllers: others }) },
  )
  await assertAnswers(app, [
    ['GET /pets', 'all'],
    ['GET /pets?q', 'q'],
    ['POST /pets', 'post'],
    ['PUT /pets', 405],
  ])
  assert.equal((await app.inject({ method: 'PUT', url: '/pets' })).headers.allow, 'GET, POST')
})

test('40 registrations share a prefix', async () => {
  const app = createApp()
  for (const n of numbers)
    await app.register(springMapping, { prefix: '/api', controllers: [answering(`${n}`, `/r${n}`)] })
  await assertAnswers(
    app,
    numbers.flatMap((n): Row[] => [
      [`GET /api/r${n}`, `${n}`],
      [`PUT /api/r${n}`, 405],
    ]),
  )
})

test('registrations that share a prefix each refuse a request for the prefix itself', async () => {
  const app = createApp()
  for (const n of numbers)
    await app.register(springMapping, {
      prefix: '/api',
      controllers: [answering(`${n}`, n < 39 ? `/r${n}` : '')],
    })
  await assertAnswers(app, [
    ['GET /api', '39'],
    ['PUT /api', 405],
  ])
})

test('40 mappings share a path', async () => {
  const app = await start({
    controllers: numbers.map((n) => answering(`${n}`, { path: '/x', params: `n=${n}` })),
  })
  await assertAnswers(app, [
    ...numbers.map((n): Row => [`GET /x?n=${n}`, `${n}`]),
    ['GET /x', 400],
    ['HEAD /x?n=39', 200],
  ])
})

test('too many registrations on one path fail start-up with a code', async () => {
  const after = async (app: FastifyInstance) => {
    for (const n of numbers)
      await app.register(springMapping, { controllers: [answering('', { path: '/x', params: `n=${n}` })] })
  }
  assert.deepEqual(
    (await problemsOf({}, { after })).map(({ code }) => code),
    ['SPRING_TOO_MANY_ROUTES'],
  )
})

for (const [code, first, second] of [
  ['SPRING_AMBIGUOUS_MAPPING', '/a', '/a'],
  ['SPRING_SHADOWED_MAPPING', '/a/{x}/{y}', '/{x}/b/c'],
] as const) {
  test(`${code} across registrations`, async () => {
    const after = (app: FastifyInstance) =>
      app.register(springMapping, { controllers: [answering('', second)] })
    const problems = await problemsOf({ controllers: [answering('', first)] }, { after })
    assert.deepEqual(
      problems.map((problem) => problem.code),
      [code],
    )
  })
}

test("a long variable is 414, and never reaches the host's wildcard", async () => {
  const long = 'x'.repeat(101)
  const controllers = [...pets, answering('rest', '/files/{*rest}'), answering('deep', '/a/**/z/{id}')]
  const before = (app: FastifyInstance) => hostWildcard(app.get('/pets/*', () => 'host'))
  await assertAnswers(await start({ controllers }, { before }), [
    [`GET /pets/${long}`, 414],
    [`GET /pets/${long.slice(1)}`, 'one'],
    [`GET /files/${long}`, 'rest'],
    [`GET /a/z/${long}`, 'deep'],
    [`GET /other/${long}`, 'host'],
  ])
})

for (const server of [
  { maxParamLength: 200 },
  { routerOptions: { maxParamLength: 200 } },
  { maxParamLength: 200, routerOptions: { caseSensitive: true } },
] satisfies FastifyServerOptions[]) {
  test(`the limit follows ${JSON.stringify(server)}`, async () => {
    await assertAnswers(await start({ controllers: pets }, { server, before: hostWildcard }), [
      [`GET /pets/${'x'.repeat(200)}`, 'one'],
      [`GET /pets/${'x'.repeat(201)}`, 414],
    ])
  })
}

test('a variable is never empty, and ** works in mid-path', async () => {
  const controllers = [...pets, answering('toys', '/pets/{id}/toys'), answering('mid', '/a/**/z')]
  await assertAnswers(await start({ controllers }), [
    ['GET /pets/', 404],
    ['GET /pets//toys', 404],
    ['GET /pets/;x/toys', 404],
    ['GET /a/z', 'mid'],
    ['GET /a/b/c/z', 'mid'],
    ['GET /a/b', 404],
    ['PUT /a/b/z', 405],
  ])
})

for (const [name, pathMatch, server, slash, suffix] of [
  ['defaults', {}, {}, 404, 404],
  ['trailingSlash', { trailingSlash: true }, {}, 'all', 404],
  ['suffixPattern', { suffixPattern: true }, {}, 404, 'all'],
  ['ignoreTrailingSlash', {}, { routerOptions: { ignoreTrailingSlash: true } }, 'all', 404],
  [
    'ignoreTrailingSlash at the top level',
    { trailingSlash: undefined },
    { ignoreTrailingSlash: true },
    'all',
    404,
  ],
  [
    'ignoreTrailingSlash, overruled',
    { trailingSlash: false },
    { routerOptions: { ignoreTrailingSlash: true } },
    404,
    404,
  ],
  ['caseSensitive', {}, { routerOptions: { caseSensitive: false } }, 404, 404],
  ['ignoreDuplicateSlashes', {}, { routerOptions: { ignoreDuplicateSlashes: true } }, 404, 404],
] as const) {
  test(`path matching with ${name}`, async () => {
    const controllers = [...pets, answering('camel', '/myPets')]
    const before = (app: FastifyInstance) => void app.get('/pets.txt', () => 'host')
    await assertAnswers(await start({ controllers, pathMatch }, { server, before }), [
      ['GET /pets', 'all'],
      ['GET /pets/', slash],
      ['GET /pets.json', suffix],
      ['GET /pets.txt', 'host'],
      ['GET /myPets', 'camel'],
      ['GET /PETS', 404],
      ['GET //pets', 404],
      ['GET /pets//1', 404],
      ['PUT /pets', 405],
    ])
  })
}
