import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  Component,
  ExceptionHandler,
  GetMapping,
  ModelAndView,
  Order,
  RestController,
  SimpleMappingExceptionResolver,
  type HandlerExceptionResolver,
} from '../../../index.js'
import { assertAnswers, problemsOf, start } from '../../app.js'

class PetError extends Error {}
class PetGone extends PetError {}

@RestController
class Pets {
  @GetMapping('/gone')
  gone() {
    throw new PetGone()
  }

  @GetMapping('/declined')
  async declined() {
    throw new RangeError()
  }

  @ExceptionHandler(PetGone)
  handle() {
    return 'handler'
  }

  @ExceptionHandler(RangeError)
  decline(error: RangeError) {
    throw error
  }
}

test('a bean with a low @Order comes before @ExceptionHandler', async () => {
  @Component
  @Order(-1)
  class First implements HandlerExceptionResolver {
    async resolveException(_request: FastifyRequest, reply: FastifyReply) {
      reply.send('bean')
      return new ModelAndView()
    }
  }
  await assertAnswers(await start({ controllers: [Pets], components: [First] }), [['GET /gone', 'bean']])
})

test('an error goes on past those that decline it or fail', async () => {
  const exceptionResolvers: HandlerExceptionResolver[] = [
    { resolveException: async () => undefined },
    { resolveException: () => Promise.reject(new Error('broken')) },
    { resolveException: () => 'view' as never },
    {
      resolveException: (_request, _reply, _handler, error) =>
        new ModelAndView(undefined, error instanceof RangeError ? 416 : 400),
    },
  ]
  await assertAnswers(await start({ controllers: [Pets], exceptionResolvers }), [
    ['GET /gone', 'handler'],
    ['GET /declined', 416],
  ])
})

test('SimpleMappingExceptionResolver picks the view, the status and the model', () => {
  const resolve = (
    settings: ConstructorParameters<typeof SimpleMappingExceptionResolver>[0],
    error: Error,
  ) => {
    let status: number | undefined
    const reply = { code: (code: number) => (status = code) }
    const handler = { bean: new Pets() }
    const result = new SimpleMappingExceptionResolver(settings).resolveException(
      {} as never,
      reply as never,
      handler as never,
      error,
    )
    return result && [result.viewName, status, result.model.get('exception') === error]
  }
  const named = {
    exceptionMappings: { Error: 'any', PetError: 'pet' },
    statusCodes: { pet: 404 },
    defaultStatusCode: 500,
  }
  assert.deepEqual(resolve(named, new PetGone()), ['pet', 404, true])
  assert.deepEqual(resolve(named, new TypeError()), ['any', 500, true])
  assert.deepEqual(resolve({ exceptionMappings: new Map([[PetError, 'pet']]) }, new PetGone()), [
    'pet',
    undefined,
    true,
  ])
  assert.deepEqual(resolve({ defaultErrorView: 'oops', mappedHandlerClasses: [Pets] }, new Error()), [
    'oops',
    undefined,
    true,
  ])
  assert.equal(resolve({ defaultErrorView: 'oops', mappedHandlerClasses: [Map] }, new Error()), undefined)
})

test('mistakes fail start-up', async () => {
  const [problem] = await problemsOf({ exceptionResolvers: [{} as never] })
  assert.match(String(problem?.message), /exceptionResolvers\[0\].*not an exception resolver/)
  assert.throws(
    () => new SimpleMappingExceptionResolver({ exceptionMappings: { 'java.lang.Exception': 'a' } }),
    /without a package/,
  )
  assert.throws(() => new SimpleMappingExceptionResolver({ statusCodes: { a: 5000 } }), /SPRING_BAD_OPTION/)
})
