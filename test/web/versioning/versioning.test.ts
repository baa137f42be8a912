import assert from 'node:assert/strict'
import { test } from 'node:test'
import springMapping, {
  ExceptionHandler,
  GetMapping,
  InvalidApiVersionException,
  MissingApiVersionException,
  PostMapping,
  RestController,
  RestControllerAdvice,
  RouteOptions,
  type SpringMappingOptions,
} from '../../../index.js'
import { assertAnswers, form, problemsOf, start } from '../../app.js'

function versions(first: string, second: string, path = '/pets') {
  @RestController
  class Pets {
    @GetMapping({ path, version: first }) first() {
      return 'first'
    }
    @GetMapping({ path, version: second }) second() {
      return 'second'
    }
  }
  return Pets
}

const apiVersion = { param: 'v' }
const codes = async (options: SpringMappingOptions) => (await problemsOf(options)).map(({ code }) => code)

void test('advice meets each exception by its name', async () => {
  @RestControllerAdvice
  class Advice {
    @ExceptionHandler(MissingApiVersionException, InvalidApiVersionException) name(error: Error) {
      return error.name
    }
  }
  await assertAnswers(
    await start({ controllers: [versions('1', '3'), Advice], apiVersion: { param: 'v', supported: '2' } }),
    [
      ['GET /pets', 'MissingApiVersionException'],
      ['GET /pets?v=x', 'InvalidApiVersionException'],
      ['GET /pets?v=4', 'InvalidApiVersionException'],
      ['GET /pets?v=2', 'NotAcceptableApiVersionException'],
    ],
  )
})

void test('each version runs behind its own hooks, also when a form has a say', async () => {
  @RestController
  class Pets {
    @GetMapping({ path: '/pets', version: '1' }) open() {
      return 'open'
    }
    @RouteOptions({ onRequest: (_request, reply) => void reply.code(401).send() })
    @GetMapping({ path: '/pets', version: '2' })
    guarded() {
      return 'guarded'
    }
    @PostMapping({ path: '/pets', params: 'a', version: '1' }) first() {
      return 'first'
    }
    @PostMapping({ path: '/pets', params: 'a', version: '2' }) second() {
      return 'second'
    }
  }
  await assertAnswers(await start({ controllers: [Pets], apiVersion }), [
    ['GET /pets?v=1', 'open'],
    ['GET /pets?v=2', 401],
    ['POST /pets?v=1', 'first', form('a=1')],
    ['POST /pets?v=2', 'second', form('a=1')],
    ['POST /pets', 400, form('a=1&v=1')],
  ])
})

void test('a path segment is counted from the prefix', async () => {
  const app = await start({
    prefix: '/api',
    controllers: [versions('1.9', '1.10', '/{v}/pets')],
    apiVersion: { pathSegment: 0 },
  })
  await assertAnswers(app, [
    ['GET /api/v1.9/pets', 'first'],
    ['GET /api/v1.10/pets', 'second'],
  ])
})

void test('the host and other registrations need no version', async () => {
  @RestController
  class Health {
    @GetMapping('/health') health() {
      return 'up'
    }
  }
  const app = await start(
    { controllers: [versions('1', '2', '/{name}')], apiVersion },
    { after: (host) => host.register(springMapping, { controllers: [Health] }).get('/host', () => 'host') },
  )
  await assertAnswers(app, [
    ['GET /health', 'up'],
    ['GET /health?v=x', 'up'],
    ['GET /host', 'host'],
    ['GET /pets', 400],
  ])
})

void test('mistakes fail start-up', async () => {
  assert.deepEqual(await codes({ controllers: [versions('1', '2')] }), [
    'SPRING_NO_API_VERSION',
    'SPRING_NO_API_VERSION',
  ])
  assert.deepEqual(await codes({ controllers: [versions('1', '2.x')], apiVersion }), ['SPRING_BAD_CONDITION'])
  assert.deepEqual(await codes({ controllers: [versions('1', '1.0+')], apiVersion }), [
    'SPRING_AMBIGUOUS_MAPPING',
  ])
  for (const wrong of [
    {},
    { param: 'v', default: 'x' },
    { param: 'v', default: '1', required: true },
    { param: 'v', detectSupported: false },
  ])
    assert.deepEqual(await codes({ apiVersion: wrong }), ['SPRING_BAD_OPTION'])
})
