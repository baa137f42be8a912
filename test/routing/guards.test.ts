import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { assertAnswers, form, problemsOf, start, type Row } from '../app.js'
import { answering } from './controllers.js'

const guarded = { onRequest: async (_: FastifyRequest, reply: FastifyReply) => reply.code(401).send() }
const post = (path: string, params: string[] = []) => ({ path, params, method: 'POST' as const })

test("no spelling of a URL gets round a route's hooks", async () => {
  const controllers = [answering('secret', '/admin/users', guarded), answering('open', '/{a}/{b}')]
  const app = await start({ controllers, pathMatch: { trailingSlash: true, suffixPattern: true } })
  const spellings = [
    '/admin/users',
    '/admin;x/users;y=1',
    '/%61dmin/users',
    '/admin/users/',
    '/admin/users.json',
    '/admin/users%2Ejson;x/',
  ]
  await assertAnswers(app, [
    ...spellings.flatMap((path): Row[] => [
      [`GET ${path}`, 401],
      [`HEAD ${path}`, 401],
    ]),
    ['GET //admin/users', 404],
    ['GET /admin//users', 404],
    ['GET /x/admin%2Fusers', 400],
    ['GET /ADMIN/users', 'open'],
  ])
})

test("hooks run once and see one URL, and the host's URLs stay as they came", async () => {
  const seen: string[] = []
  const before = (app: FastifyInstance) =>
    void app.addHook('onRequest', async ({ url, originalUrl }) => void seen.push(`${url} ${originalUrl}`))
  const app = await start({ controllers: [answering('', '/admin/{id}')] }, { before })
  const long = `/admin/${'x'.repeat(101)}`
  for (const url of ['/%61dmin;x/7;y?q=%61;', '/%68ost;x', long]) await app.inject(url)
  assert.deepEqual(seen, ['/admin/7?q=%61; /%61dmin;x/7;y?q=%61;', '/%68ost;x /%68ost;x', `${long} ${long}`])
})

test('siblings that a form tells apart share a route, whose hooks run once', async () => {
  let runs = 0
  const options = {
    onRequest: async () => {
      runs++
    },
  }
  const controllers = ['save', 'drop'].map((name) => answering(name, post('/x', [name]), options))
  await assertAnswers(await start({ controllers }), [
    ['POST /x', 'save', form('save')],
    ['POST /x', 'drop', form('drop')],
    ['POST /x', 400, form('other')],
  ])
  assert.equal(runs, 3)
})

test('such siblings must have the same route options', async () => {
  const controllers = [answering('', post('/x', ['save'])), answering('', post('/x', ['drop']), guarded)]
  assert.deepEqual(
    (await problemsOf({ controllers })).map(({ code }) => code),
    ['SPRING_CONFLICTING_ROUTE_OPTIONS'],
  )
})

test("a form that decides between patterns meets the winner's hooks alone", async () => {
  for (const guardsWinner of [true, false]) {
    const controllers = [
      answering('drop', post('/x/all', ['drop']), guardsWinner ? guarded : {}),
      answering('one', post('/x/{id}'), guardsWinner ? {} : guarded),
    ]
    await assertAnswers(await start({ controllers }), [
      ['POST /x/all', guardsWinner ? 401 : 'drop', form('drop')],
      ['POST /x;a/all', guardsWinner ? 401 : 'drop', form('drop')],
      ['POST /x/all', guardsWinner ? 'one' : 401, form('keep')],
    ])
  }
})

test("such a form is held to the winner's bodyLimit", async () => {
  const controllers = [
    answering('small', post('/x/all', ['small']), { bodyLimit: 10 }),
    answering('large', post('/x/{id}', ['large']), { bodyLimit: 100 }),
  ]
  await assertAnswers(await start({ controllers }, { server: { bodyLimit: 50 } }), [
    ['POST /x/all', 413, form(`small=${'x'.repeat(20)}`)],
    ['POST /x/all', 'large', form(`large=${'x'.repeat(80)}`)],
  ])
})

test("a form doesn't carry a request past its hooks when only a header decides", async () => {
  const controllers = [
    answering('search', { path: '/x', params: 'q' }),
    answering('open', post('/x')),
    answering('secret', { ...post('/x'), headers: 'X-Admin' }, guarded),
  ]
  await assertAnswers(await start({ controllers }), [
    ['POST /x', 'open', form('a=1')],
    ['POST /x', 401, form('a=1', { 'x-admin': '1' })],
  ])
})

test('hooks find the variables of a pattern that the router has no syntax for', async () => {
  const echo = {
    onRequest: async ({ params }: FastifyRequest, reply: FastifyReply) =>
      reply.send((params as { id: string }).id),
  }
  const controllers = [
    answering('', '/a/{id}.{ext}', echo),
    answering('', post('/b/{id}.{ext}', ['save']), echo),
  ]
  await assertAnswers(await start({ controllers }), [
    ['GET /a/7.txt', '7'],
    ['POST /b/7.txt', '7', form('save')],
  ])
})
