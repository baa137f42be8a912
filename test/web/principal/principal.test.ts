import { test } from 'node:test'
import jwt from '@fastify/jwt'
import { GetMapping, Principal, RestController, type HandlerInterceptor } from '../../../index.js'
import { assertAnswers, start } from '../../app.js'

class Member extends Principal {
  constructor(readonly name: string) {
    super()
  }
}

@RestController
class Account {
  @GetMapping(['/me', '/open'])
  me(principal?: Principal) {
    return principal ?? 'nobody'
  }

  @GetMapping('/member')
  member(member?: Member) {
    return member?.name ?? 'nobody'
  }
}

test('a token that @fastify/jwt has verified is the principal, named by its subject', async () => {
  const interceptor: HandlerInterceptor = { preHandle: (request) => request.jwtVerify().then(() => true) }
  const app = await start(
    { controllers: [Account], interceptors: [{ interceptor, exclude: '/open' }] },
    { before: (host) => host.register(jwt, { secret: 'only for this test' }) },
  )
  const token = app.jwt.sign({ sub: 'u7', name: 'Ada', role: 'admin' }, { noTimestamp: true })
  const bearing = (text: string) => ({ headers: { authorization: `Bearer ${text}` } })
  await assertAnswers(app, [
    ['GET /me', '{"sub":"u7","name":"u7","role":"admin"}', bearing(token)],
    ['GET /me', 401, bearing(`${token}x`)],
    ['GET /me', 401],
    ['GET /open?name=root', 'nobody', bearing(token)],
    ['GET /member', 500, bearing(token)],
  ])
})

test('request.user may be text, or have another identifier', async () => {
  for (const [user, expected] of [
    ['ada', '{"name":"ada"}'],
    [{ id: 0 }, '{"id":0,"name":"0"}'],
    [{ id: 1, username: 'ada' }, '{"id":1,"username":"ada","name":"ada"}'],
    [{ role: 'admin' }, 500],
  ] as const) {
    const interceptors = [{ preHandle: (request: object) => Boolean(Object.assign(request, { user })) }]
    await assertAnswers(await start({ controllers: [Account], interceptors }), [['GET /me', expected]])
  }
})

test('the option may be async, and give a subclass, which is never bound from parameters', async () => {
  const app = await start({
    controllers: [Account],
    principal: async ({ headers }) => (headers.from ? new Member(headers.from) : null),
  })
  await assertAnswers(app, [
    ['GET /member', 'ada', { headers: { from: 'ada' } }],
    ['GET /member?name=root', 'nobody'],
  ])
})
