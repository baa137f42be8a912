import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  Controller,
  ControllerAdvice,
  createAnnotation,
  GetMapping,
  MultiValueMap,
  PostMapping,
  RequestBody,
  ResponseStatusException,
  RestController,
  type HttpInputMessage,
} from '../../../index.js'
import { assertAnswers, form, problemsOf, sending, start } from '../../app.js'

const User = createAnnotation('User')

@RestController
class Echo {
  @PostMapping('/echo') echo(@RequestBody body: unknown) {
    return body
  }
  @PostMapping('/form') form(@RequestBody fields: MultiValueMap) {
    return fields
  }
  @GetMapping('/text') text() {
    return 'hi'
  }
}

test('body advice may be async, and is asked once what it supports', async () => {
  let questions = 0
  @ControllerAdvice
  class Envelope {
    supports() {
      return ++questions > 0
    }
    async beforeBodyRead({ headers, body }: HttpInputMessage) {
      return { headers, body: Buffer.from(`[${body.toString()}]`) }
    }
    async afterBodyRead(body: number[]) {
      return [...body, 2]
    }
    async beforeBodyWrite(data: unknown) {
      if (Array.isArray(data) && data[0] === 0) throw new ResponseStatusException(409)
      return { data }
    }
  }
  const app = await start({ controllers: [Envelope, Echo] })
  const rows = [
    ['POST /echo', '{"data":[1,2]}', sending('application/json', '1')],
    ['POST /echo', 409, sending('application/json', '0')],
    ['GET /text', '{"data":"hi"}'],
  ] as const
  await assertAnswers(app, rows)
  const asked = questions
  await assertAnswers(app, rows)
  assert.equal(questions, asked)
})

test('advice for other controllers stays out', async () => {
  @ControllerAdvice({ assignableTypes: [Date] })
  class Other {
    supports() {
      return true
    }
    beforeBodyWrite() {
      return 'changed'
    }
  }
  await assertAnswers(await start({ controllers: [Other, Echo] }), [['GET /text', 'hi']])
})

test('resolvers and return value handlers may be async', async () => {
  @Controller
  class Greeter {
    @GetMapping('/') greet(@User user: string) {
      return user
    }
  }
  const app = await start({
    controllers: [Greeter],
    argumentResolvers: [
      {
        supportsParameter: (parameter) => parameter.hasParameterAnnotation(User),
        resolveArgument: async () => 'ada',
      },
    ],
    returnValueHandlers: [
      {
        supportsReturnType: ({ parameterType }) => parameterType === String,
        async handleReturnValue(value, _type, { reply }) {
          await reply.send(`hello ${String(value)}`)
        },
      },
    ],
  })
  await assertAnswers(app, [['GET /', 'hello ada']])
})

test('a form is written in the charset asked for', async () => {
  const accept = 'application/x-www-form-urlencoded'
  await assertAnswers(await start({ controllers: [Echo] }), [
    ['POST /form?q=1', 'a+b=%C3%A9%26&c=', form('a+b=%C3%A9%26&c', { accept })],
    ['POST /form', 'a=%E9', form('a=%C3%A9', { accept: `${accept};charset=ISO-8859-1` })],
  ])
})

test('incomplete extensions fail start-up', async () => {
  @ControllerAdvice
  class Half {
    beforeBodyWrite() {}
  }
  const codes = async (options: object) => (await problemsOf(options)).map(({ code }) => code)
  assert.deepEqual(await codes({ controllers: [Half, Echo] }), ['SPRING_BAD_ADVICE'])
  for (const options of [
    { messageConverters: [{ supportedMediaTypes: ['text/csv'], canRead: () => true }] },
    { argumentResolvers: [Echo] },
    { contentNegotiation: { mediaTypes: { csv: 'csv' } } },
  ])
    assert.deepEqual(await codes(options), ['SPRING_BAD_OPTION'])
})
