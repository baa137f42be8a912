import assert from 'node:assert/strict'
import { EventEmitter, once } from 'node:events'
import { test } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  Component,
  GetMapping,
  PostMapping,
  Res,
  RestController,
  type HandlerInterceptor,
} from '../../../index.js'
import { assertAnswers, problemsOf, sending, start } from '../../app.js'
import { listen } from '../../socket.js'

@RestController
class Pets {
  @GetMapping(['/', '/pets', '/files/{*path}'])
  list() {
    return 'pets'
  }

  @PostMapping('/pets')
  add() {
    return 'added'
  }
}

const guarded = (preHandle: HandlerInterceptor['preHandle']) =>
  start({ controllers: [Pets], interceptors: [{ preHandle }] })
const deny: HandlerInterceptor = {
  preHandle(_request, reply) {
    reply.code(401)
    return false
  },
}

test('async interceptors run one at a time, in and then out', async () => {
  const events: string[] = []
  const signals = new EventEmitter()
  const note = async (event: string) => {
    await setImmediate()
    events.push(event)
    signals.emit(event)
  }
  const trace = (name: string): HandlerInterceptor => ({
    preHandle: () => note(`pre ${name}`).then(() => true),
    postHandle: () => note(`post ${name}`),
    afterCompletion: () => note(`after ${name}`),
  })
  const app = await start({ controllers: [Pets], interceptors: [trace('a'), trace('b')] })
  await Promise.all([once(signals, 'after a'), app.inject('/pets')])
  assert.deepEqual(events, ['pre a', 'pre b', 'post b', 'post a', 'after b', 'after a'])
})

test('only true lets a request through', async () => {
  for (const verdict of [undefined, null, 1, 'true', Promise.resolve()])
    await assertAnswers(await guarded(() => verdict as never), [['GET /pets', 500]])
  await assertAnswers(await guarded((_request, reply) => reply.code(401) as never), [['GET /pets', 500]])
  await assertAnswers(await guarded((_request, reply) => reply.code(401).send() as never), [
    ['GET /pets', 401],
  ])
  await assertAnswers(await guarded(async (_request, reply) => Boolean(reply.send('mine'))), [
    ['GET /pets', 'mine'],
  ])
})

test('patterns are below the prefix, whose root has two spellings', async () => {
  const interceptors = [{ interceptor: deny, include: ['/', '/files/**'], exclude: '/files/public/**' }]
  const app = await start({ controllers: [Pets], prefix: '/:tenant/api', interceptors })
  await assertAnswers(app, [
    ['GET /a/api', 401],
    ['GET /a/api/', 401],
    ['GET /a/api/pets', 'pets'],
    ['GET /a/api/files/x', 401],
    ['GET /a/api/files/public/x', 'pets'],
  ])
})

test('a hook that rewrites the URL does not lift a guard', async () => {
  const app = await start(
    { controllers: [Pets], interceptors: [{ interceptor: deny, include: '/files/secret' }] },
    { before: (host) => host.addHook('onRequest', async ({ raw }) => void (raw.url = '/elsewhere')) },
  )
  await assertAnswers(app, [['GET /files/secret', 401]])
})

test('a class gets its dependencies', async () => {
  @Component
  class Keys {
    readonly valid = 'k'
  }
  @Component
  class Keyed implements HandlerInterceptor {
    constructor(private readonly keys: Keys) {}
    preHandle(request: FastifyRequest, reply: FastifyReply) {
      if (request.headers['x-key'] === this.keys.valid) return true
      reply.code(403)
      return false
    }
  }
  const app = await start({ controllers: [Pets], components: [Keys], interceptors: [Keyed] })
  await assertAnswers(app, [
    ['GET /pets', 403],
    ['GET /pets', 'pets', { headers: { 'x-key': 'k' } }],
  ])
})

test('readsParameters has a multipart body parsed', async () => {
  let seen: unknown
  const interceptor: HandlerInterceptor = {
    readsParameters: true,
    preHandle: ({ body }) => Boolean((seen = body)),
  }
  const app = await start({ controllers: [Pets], interceptors: [interceptor] })
  const payload = '--b\r\nContent-Disposition: form-data; name="lang"\r\n\r\nde\r\n--b--\r\n'
  await assertAnswers(app, [['POST /pets', 'added', sending('multipart/form-data; boundary=b', payload)]])
  assert.deepEqual({ ...(seen as object) }, { lang: 'de' })
})

for (const leaves of ['before the interceptors', 'during the handler']) {
  test(`when the client leaves ${leaves}, afterCompletion waits for the handler`, async (t) => {
    const signals = new EventEmitter()
    const events: string[] = []
    const outlastClient = async (reply: FastifyReply) => {
      signals.emit('arrived')
      await once(reply.raw, 'close')
    }
    @RestController
    class Slow {
      @GetMapping('/slow')
      async slow(@Res reply: FastifyReply) {
        if (leaves === 'during the handler') await outlastClient(reply)
        await setImmediate()
        events.push('handler')
        throw new Error('late')
      }
    }
    const interceptor: HandlerInterceptor = {
      afterCompletion(_request, _reply, _handler, error) {
        events.push(`after ${error?.message}`)
        signals.emit('completed')
      },
    }
    const app = await start(
      { controllers: [Slow], interceptors: [interceptor] },
      {
        before: (host) =>
          leaves === 'before the interceptors' &&
          host.addHook('preHandler', (_request, reply) => outlastClient(reply)),
      },
    )
    const { leave } = (await listen(t, app)).send('GET /slow')
    await once(signals, 'arrived')
    leave()
    await once(signals, 'completed')
    assert.deepEqual(events, ['handler', 'after late'])
  })
}

test('mistakes fail start-up', async () => {
  const interceptors = [
    {},
    undefined,
    () => true,
    { interceptor: deny, includes: '/a' },
    { ...deny, include: '/a' },
    { interceptor: deny, include: '/{a' },
  ] as never
  assert.deepEqual(
    (await problemsOf({ interceptors })).map(({ code }) => code.replace('SPRING_', '')),
    [
      'NOT_AN_INTERCEPTOR',
      'NOT_AN_INTERCEPTOR',
      'NOT_AN_INTERCEPTOR',
      'UNKNOWN_OPTION',
      'UNKNOWN_OPTION',
      'BAD_PATTERN',
    ],
  )
})
