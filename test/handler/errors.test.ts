import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { FastifyInstance } from 'fastify'
import {
  ExceptionHandler,
  GetMapping,
  HttpMessageNotWritableException,
  PathVariable,
  RequestParam,
  ResponseStatusException,
  RestController,
  RestControllerAdvice,
} from '../../index.js'
import { assertAnswers, problemsOf, start } from '../app.js'

class Gone extends Error {}
const cause = new Error('the cause')
const thrown: Record<string, unknown> = {
  plain: new Error('secret', { cause }),
  status: new ResponseStatusException(409, 'secret', cause),
  plugin: Object.assign(new Error('secret', { cause }), { statusCode: 429 }),
  object: { statusCode: 403 },
  text: 'secret',
  nothing: undefined,
  gone: new Gone(),
}

@RestController
class Api {
  @GetMapping('/throw/{name}') throws(@PathVariable name: string) {
    throw thrown[name]
  }
  @GetMapping('/reject/{name}') rejects(@PathVariable name: string) {
    return Promise.reject(thrown[name])
  }
  @GetMapping('/needs') needs(@RequestParam q: string) {
    return q
  }
  @GetMapping('/cycle') cycle() {
    const list: unknown[] = []
    list.push(list)
    return list
  }
  @ExceptionHandler({ exception: Gone, produces: 'application/json' }) json() {
    return { gone: true }
  }
  @ExceptionHandler({ exception: Gone, produces: 'text/html' }) html() {
    return '<p>gone'
  }
}
const controllers = [Api]

for (const [path, status, logged] of [
  ['/throw/plain', 500, /the cause/],
  ['/reject/plain', 500, /the cause/],
  ['/throw/status', 409, /the cause/],
  ['/throw/plugin', 429, /the cause/],
  ['/throw/object', 403, /statusCode/],
  ['/throw/text', 500, /secret/],
  ['/reject/nothing', 500, /not an Error/],
  ['/needs', 400, /'q'/],
  ['/cycle', 500, /HttpMessageNotWritable/],
] as const) {
  test(`${path} gets Boot's body, reaches onError and is logged`, async () => {
    const lines: string[] = []
    let hooked = 0
    const app = await start(
      { controllers },
      {
        server: { logger: { level: 'warn', stream: { write: (line) => void lines.push(line) } } },
        before: (app) =>
          void app.addHook('onError', async () => {
            hooked++
          }),
      },
    )
    const response = await app.inject(path)
    const body = response.json<Record<string, unknown>>()
    assert.deepEqual(Object.keys(body), ['timestamp', 'status', 'error', 'path'])
    assert.deepEqual(
      [response.statusCode, body.status, body.path, hooked, lines.length],
      [status, status, path, 1, 1],
    )
    assert.match(lines.join(), logged)
  })
}

test('produces picks among exception handlers', async () => {
  const accepting = (accept: string) => ({ headers: { accept } })
  await assertAnswers(await start({ controllers }), [
    ['GET /throw/gone', '{"gone":true}', accepting('application/json')],
    ['GET /throw/gone', '<p>gone', accepting('text/html')],
    ['GET /throw/gone', 500, accepting('image/png')],
  ])
})

test("an exception handler sees a value that can't be written", async () => {
  @RestControllerAdvice
  class Advice {
    @ExceptionHandler(HttpMessageNotWritableException) unwritable() {
      return { handled: true }
    }
  }
  await assertAnswers(await start({ controllers: [Api, Advice] }), [['GET /cycle', '{"handled":true}']])
})

test('errors.problemDetails answers as RFC 9457', async () => {
  const app = await start({ controllers, errors: { problemDetails: true } })
  const { statusCode, headers } = await app.inject('/needs')
  assert.deepEqual([statusCode, headers['content-type']], [400, 'application/problem+json'])
})

test("errors.useHostHandler leaves what is unhandled to the host's handler", async () => {
  const before = (app: FastifyInstance) =>
    void app.setErrorHandler((_error, _request, reply) => {
      const { statusCode } = reply
      return reply.code(200).send({ host: statusCode })
    })
  await assertAnswers(await start({ controllers, errors: { useHostHandler: true } }, { before }), [
    ['GET /throw/plain', '{"host":500}'],
    ['PUT /needs', '{"host":405}'],
    ['GET /cycle', '{"host":500}'],
    ['GET /throw/gone', '{"gone":true}', { headers: { accept: 'application/json' } }],
  ])
})

test('errors.notFound takes over below the prefix alone', async () => {
  const before = (app: FastifyInstance) => void app.setNotFoundHandler(() => 'host')
  const errors = { notFound: true }
  const app = await start({ controllers, errors, prefix: '/api' }, { before })
  assert.equal((await app.inject('/api/nothing')).json<{ path: string }>().path, '/api/nothing')
  await assertAnswers(app, [
    ['GET /api/nothing', 404],
    ['GET /api/throw/', 404],
    ['GET /nothing', 'host'],
  ])
  const problems = await problemsOf({ controllers, errors }, { before })
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['SPRING_BAD_OPTION'],
  )
})
