import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setImmediate as tick } from 'node:timers/promises'
import type { FastifyInstance, FastifyReply } from 'fastify'
import {
  entityOf,
  GetMapping,
  HttpEntity,
  int,
  listOf,
  PostMapping,
  RequestAttribute,
  RequestBody,
  Res,
  RestController,
  WebRequest,
} from '../../index.js'
import { assertAnswers, sending, start } from '../app.js'

@RestController
class Api {
  @GetMapping('/sends') sends(@Res reply: FastifyReply) {
    void reply.send('sent')
  }
  @GetMapping('/web') web({ reply }: WebRequest) {
    void reply.send('sent')
  }
  @GetMapping('/missing') missing(@Res reply: FastifyReply) {
    reply.callNotFound()
  }
  @GetMapping('/status') status(@Res reply: FastifyReply) {
    reply.code(202)
    return 'value'
  }
  @GetMapping('/later') later(@Res reply: FastifyReply) {
    setImmediate(() => void reply.send('sent'))
    return reply
  }
  @GetMapping('/async') async laterStill(@Res reply: FastifyReply) {
    await tick()
    return this.later(reply)
  }
  @GetMapping('/user') user(@RequestAttribute user: object, @RequestAttribute level: number) {
    return [user, level]
  }
  @GetMapping('/absent') absent(@RequestAttribute nothing: object) {
    return nothing
  }
  @GetMapping('/default')
  fallback(
    @RequestAttribute({ defaultValue: '${n:3}' }) n: number,
    @RequestAttribute({ required: false }) no?: object,
  ) {
    return [n, no === undefined]
  }
  @PostMapping('/entity') entity(
    @RequestBody(entityOf(listOf(int))) { body, headers }: HttpEntity<number[]>,
  ) {
    return [body, headers.getFirst('x-a')]
  }
}

for (const wrapsSend of [false, true]) {
  test(`a handler may send the reply itself${wrapsSend ? ', when the host has wrapped send' : ''}`, async () => {
    let sends = 0
    const before = (app: FastifyInstance) => {
      app.addHook('onRequest', async (_request, reply) => {
        if (wrapsSend) reply.send = reply.send.bind(reply)
      })
      app.addHook('onSend', async () => {
        sends++
        await tick()
      })
    }
    await assertAnswers(await start({ controllers: [Api] }, { before }), [
      ['GET /sends', 'sent'],
      ['GET /web', 'sent'],
      ['GET /later', 'sent'],
      ['GET /async', 'sent'],
      ['GET /status', 202],
      ['GET /missing', 404],
    ])
    assert.equal(sends, 6)
  })
}

test('@RequestAttribute reads what a hook set', async () => {
  const before = (app: FastifyInstance) =>
    void app.addHook(
      'onRequest',
      async (request) => void Object.assign(request, { user: { id: 1 }, level: '2' }),
    )
  await assertAnswers(await start({ controllers: [Api] }, { before }), [
    ['GET /user', '[{"id":1},2]'],
    ['GET /absent', 400],
    ['GET /default', '[3,true]'],
  ])
})

test("entityOf types an entity's body", async () => {
  await assertAnswers(await start({ controllers: [Api] }), [
    ['POST /entity', '[[1,2],"b"]', sending('application/json', '[1,2]', { 'x-a': 'b' })],
    ['POST /entity', 400, sending('application/json', '["x"]')],
  ])
})
