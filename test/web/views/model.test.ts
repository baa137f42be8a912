import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import type { FastifyReply } from 'fastify'
import { z } from 'zod'
import {
  Controller,
  Field,
  GetMapping,
  Model,
  ModelAndView,
  ModelAttribute,
  RedirectAttributes,
  RequestParam,
  Res,
  RestController,
  type HandlerInterceptor,
  type ViewResolver,
} from '../../../index.js'
import { forwardedUrl, renderedView } from '../../../src/web/views/state.js'
import { assertAnswers, problemsOf, start } from '../../app.js'

const viewResolvers: ViewResolver[] = [
  { resolveViewName: () => undefined },
  {
    resolveViewName: async (name) => ({ render: (model) => `${name} ${JSON.stringify(model.get('shown'))}` }),
  },
]

describe('the model', () => {
  it('refuses an attribute that it cannot name', async () => {
    @Controller
    class Pets {
      @ModelAttribute all(): string[] {
        return []
      }
      @GetMapping show() {}
    }
    assert.throws(() => new Model().addAttribute({}), TypeError)
    assert.deepEqual(
      (await problemsOf({ controllers: [Pets] })).map(({ code }) => code),
      ['SPRING_UNNAMED_ATTRIBUTE'],
    )
  })

  it("holds a schema's output, and leaves a shared ModelAndView as it was", async () => {
    const shared = new ModelAndView('page')
    @Controller
    class Search {
      @GetMapping find(@ModelAttribute('shown', z.object({ n: z.coerce.number() })) _query: { n: number }) {
        return shared
      }
    }
    await assertAnswers(await start({ controllers: [Search], viewResolvers }), [
      ['GET /?n=2', 'page {"n":2}'],
    ])
    assert.equal(shared.model.size, 0)
  })

  it('lets postHandle change the model and the view', async () => {
    @Controller
    class Pages {
      @GetMapping show() {
        return 'page'
      }
    }
    const interceptor: HandlerInterceptor = {
      async postHandle(_request, _reply, _handler, modelAndView) {
        await Promise.resolve()
        if (modelAndView) modelAndView.addObject('shown', 1).viewName += '-mobile'
      },
    }
    const app = await start({ controllers: [Pages], viewResolvers, interceptors: [{ interceptor }] })
    await assertAnswers(app, [['GET /', 'page-mobile 1']])
  })

  it('serves REST handlers from attribute methods, which may answer instead', async () => {
    class Pet {
      @Field(String) name = ''
    }
    let calls = 0
    @RestController
    class Pets {
      @ModelAttribute('user') user(@RequestParam name: string, @Res reply: FastifyReply) {
        return name === 'nobody' ? reply.code(401).send() : { name }
      }
      @ModelAttribute('pet') none() {}
      @GetMapping show(@ModelAttribute({ name: 'user', binding: false }) user: { name: string }, pet: Pet) {
        calls++
        return `${user.name} ${typeof pet}`
      }
    }
    await assertAnswers(await start({ controllers: [Pets] }), [
      ['GET /?name=Ada', 'Ada undefined'],
      ['GET /?name=nobody', 401],
    ])
    assert.equal(calls, 1)
  })
})

describe('redirects and forwards', () => {
  @Controller
  class Moves {
    @GetMapping('/two') two(@RequestParam a: string, @RequestParam b: string, redirect: RedirectAttributes) {
      redirect.addAllAttributes({ a, b })
      return 'redirect:/{a}/{b}'
    }
    @GetMapping('/forward') forward() {
      return 'forward:/page'
    }
    @GetMapping('/loop') loop() {
      return 'forward:/loop'
    }
    @GetMapping('/page') page() {
      return 'page'
    }
  }

  it('keeps values as text, below the prefix', async () => {
    const rows = [
      ['', '/two?a=&b=other.test', '/other.test'],
      ['', '/two?a=%5C&b=%7Ba%7D%0A', '/%5C/%7Ba%7D%0A'],
      ['', '/two?a=..&b=x', undefined],
      ['/app', '/app/two?a=1&b=2', '/app/1/2'],
      ['/:tenant', '/a%20b/two?a=1&b=2', '/a%20b/1/2'],
    ] as const
    for (const [prefix, url, location] of rows) {
      const app = await start({ controllers: [Moves], prefix })
      assert.equal((await app.inject(url)).headers.location, location)
    }
  })

  it('keeps no record of the view or the target', async () => {
    const seen = new Set<string>()
    const app = await start(
      { controllers: [Moves], viewResolvers, prefix: '/app' },
      {
        before: (host) =>
          host.addHook(
            'onSend',
            async ({ raw }) => void seen.add(`${renderedView.get(raw)?.viewName} ${forwardedUrl.get(raw)}`),
          ),
      },
    )
    await assertAnswers(app, [['GET /app/forward', 'page undefined']])
    assert.deepEqual([...seen], ['undefined undefined'])
  })

  it('fails on a loop, and on a name that nothing resolves', async () => {
    const codes: string[] = []
    const app = await start(
      { controllers: [Moves] },
      {
        before: (host) =>
          host.addHook('onError', async (_request, _reply, { code }) => void codes.push(code)),
      },
    )
    await assertAnswers(app, [
      ['GET /loop', 500],
      ['GET /page', 500],
    ])
    assert.deepEqual(codes, ['SPRING_FORWARD_LOOP', 'SPRING_UNKNOWN_VIEW'])
  })
})
