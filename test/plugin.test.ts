import assert from 'node:assert/strict'
import { once } from 'node:events'
import { connect } from 'node:http2'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import Fastify from 'fastify'
import springMapping, {
  ExceptionHandler,
  GetMapping,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  RouteOptions,
} from '../index.js'
import { assertAnswers, problemsOf, start } from './app.js'

test('every mistake is in one report, with its place and its fix', async () => {
  class Plain {}
  @RestController
  class Needy {
    constructor(readonly service: Plain) {}
  }
  @RestController
  class Wrong {
    @GetMapping('/{open') pattern() {}
    @GetMapping('/a/{id}') variable(@PathVariable di: string) {
      return di
    }
    @GetMapping('/b') type(@RequestParam ids: number[]) {
      return ids
    }
    @GetMapping('/c') name(@RequestParam { length }: string) {
      return length
    }
    @GetMapping('/d') convert(@RequestParam plain: Plain) {
      return plain
    }
    @GetMapping('/e') fallback(@RequestParam({ defaultValue: 'x' }) n: number) {
      return n
    }
    @GetMapping('/f') unresolved(what: object) {
      return what
    }
    @GetMapping('/g') @PostMapping('/g') repeated() {}
    @GetMapping('/h') first() {}
    @GetMapping('/h') second() {}
    @GetMapping('/${nowhere}') placeholder() {}
    @GetMapping({ path: '/i', produces: 'json' }) media() {}
    @GetMapping({ path: '/j', params: '' }) condition() {}
    @GetMapping('/k') @RouteOptions({ url: '/' } as object) attribute() {}
    @ExceptionHandler untyped() {}
    @ExceptionHandler(RangeError) one() {}
    @ExceptionHandler(RangeError) other() {}
  }
  const problems = await problemsOf({ controllers: [Plain, Needy, Wrong], ...({ prefx: '/' } as object) })
  assert.deepEqual(problems.map(({ code, where }) => `${code.slice(7)} ${where ?? ''}`.trim()).sort(), [
    'AMBIGUOUS_EXCEPTION_HANDLER Wrong.other()',
    'AMBIGUOUS_MAPPING Wrong.second()',
    'BAD_ATTRIBUTE Wrong.attribute()',
    'BAD_CONDITION Wrong.condition()',
    'BAD_DEFAULT Wrong.fallback()',
    'BAD_MEDIA_TYPE Wrong.media()',
    'BAD_PATTERN Wrong.pattern()',
    'MISSING_DEPENDENCY Needy',
    'NOT_A_CONTROLLER Plain',
    'REPEATED_MAPPING Wrong.repeated()',
    'UNCONVERTIBLE_TYPE Wrong.convert()',
    'UNKNOWN_EXCEPTION_TYPE Wrong.untyped()',
    'UNKNOWN_NAME Wrong.name()',
    'UNKNOWN_OPTION',
    'UNKNOWN_PATH_VARIABLE Wrong.variable()',
    'UNKNOWN_TYPE Wrong.type()',
    'UNRESOLVED_PARAMETER Wrong.unresolved()',
    'UNRESOLVED_PLACEHOLDER Wrong.placeholder()',
  ])
  for (const { fix } of problems) assert.notEqual(fix, '')
})

test('a malformed option stops start-up', async () => {
  const problems = await problemsOf({ controllers: 'all', errors: { notFound: 1 } } as never)
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['SPRING_BAD_OPTION', 'SPRING_BAD_OPTION'],
  )
})

@RestController
class Counter {
  #count = 0
  @GetMapping('/${name:count}') count() {
    return ++this.#count
  }
  @PostMapping('/echo') echo(@RequestBody body: object) {
    return body
  }
}

test('two apps share nothing', async () => {
  const a = await start({
    controllers: [Counter],
    properties: { name: 'a' },
    pathMatch: { trailingSlash: true },
  })
  const b = await start({ controllers: [Counter], properties: { name: 'b' } })
  await assertAnswers(a, [
    ['GET /a', '1'],
    ['GET /a/', '2'],
    ['GET /b', 404],
  ])
  await assertAnswers(b, [
    ['GET /b', '1'],
    ['GET /b/', 404],
    ['PUT /a', 404],
  ])
})

test('HTTP/2', async (t) => {
  const app = Fastify({ http2: true })
  await app.register(springMapping, { controllers: [Counter] })
  const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
  t.after(async () => {
    session.destroy()
    await app.close()
  })
  async function ask(method: string, path: string, body?: string): Promise<[unknown, string]> {
    const stream = session.request({ ':method': method, ':path': path, 'content-type': 'application/json' })
    if (body) stream.end(body)
    const [headers] = (await once(stream, 'response')) as [Record<string, unknown>]
    return [headers[':status'], await text(stream)]
  }
  assert.deepEqual(await ask('GET', '/count;x=1'), [200, '1'])
  assert.deepEqual(await ask('POST', '/echo', '[1]'), [200, '[1]'])
  assert.equal((await ask('GET', '/echo'))[0], 405)
})
