import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import springMapping, {
  ExceptionHandler,
  PostMapping,
  RequestBody,
  RestController,
  Valid,
  ResponseEntity,
  RestControllerAdvice,
} from '../../../index.js'
import { Incoming } from '../../../src/handler/incoming.js'
import { probes } from '../../../src/handler/probe.js'
import {
  content,
  get,
  InternalResourceViewResolver,
  MockMvcBuilders,
  post,
  sharedHttpSession,
  standaloneSetup,
  status,
  webAppContextSetup,
} from '../../../src/testing/index.js'
import { outgoingFlash } from '../../../src/web/sessions/flash.js'
import { start } from '../../app.js'
import { listen } from '../../socket.js'
import { Api, Missing, Pages } from './shop.js'

describe('standaloneSetup', () => {
  it('takes advice, interceptors and view resolvers', async () => {
    @RestControllerAdvice
    class Advice {
      @ExceptionHandler(Missing) missing(error: Missing) {
        return ResponseEntity.status(404).body(error.message)
      }
    }
    const seen: string[] = []
    const mvc = await MockMvcBuilders.standaloneSetup(new Api(), new Pages())
      .setControllerAdvice(new Advice())
      .addInterceptors({ afterCompletion: () => void seen.push('all') })
      .addMappedInterceptors(['/page'], { preHandle: () => seen.push('page') > 0 })
      .setViewResolvers(new InternalResourceViewResolver('/WEB-INF/', '.jsp'))
      .build()
    const { resolvedException } = await mvc
      .perform(get('/missing'))
      .andExpect(content().string('no such pet'))
    assert.ok(resolvedException instanceof Missing)
    assert.equal((await mvc.perform(get('/page'))).response.forwardedUrl, '/WEB-INF/pets/list.jsp')
    assert.deepEqual(seen, ['all', 'page', 'all'])
    await mvc.close()
  })

  it('takes placeholders, converters and a validator', async () => {
    class Note {
      text = ''
    }
    @RestController
    class Notes {
      @PostMapping('${notes}') add(@Valid @RequestBody note: Note) {
        return note.text
      }
    }
    const mvc = await standaloneSetup(Notes)
      .addPlaceholderValue('notes', '/notes')
      .setMessageConverters({
        supportedMediaTypes: ['text/x-note'],
        canRead: () => true,
        read: () => Object.assign(new Note(), { text: 'read' }),
      })
      .setValidator({ supports: () => true, validate: (note: Note) => void (note.text += ', checked') })
      .build()
    await mvc
      .perform(post('/notes').contentType('text/x-note').content('x'))
      .andExpect(content().string('read, checked'))
  })

  it('applies defaults to every request', async () => {
    const statuses: number[] = []
    const mvc = await standaloneSetup(Api)
      .defaultRequest(get('/').param('q', 'default'))
      .alwaysExpect(status().isOk())
      .alwaysDo(({ response }) => statuses.push(response.status))
      .build()
    await mvc.perform(get('/params')).andExpect(content().string('default'))
    await mvc.perform(get('/params').param('q', 'own')).andExpect(content().string('own'))
    await assert.rejects(mvc.perform(get('/gone')).andReturn(), /410/)
    assert.deepEqual(statuses, [200, 200, 410])
  })

  it('shares a session, and with it flash attributes', async () => {
    const mvc = await standaloneSetup(Api, Pages).apply(sharedHttpSession()).build()
    await mvc.perform(get('/count'))
    await mvc.perform(get('/count')).andExpect(content().string('2'))
    await mvc.perform(post('/save'))
    assert.equal((await mvc.perform(get('/page'))).modelAndView?.model.get('message'), 'Saved')
    await mvc.perform(get('/logout'))
    await mvc.perform(get('/count')).andExpect(content().string('1'))
  })

  it('runs filters of every style, on their paths', async () => {
    const api = new Api()
    const mvc = await standaloneSetup(api)
      .addFilters(
        (request: FastifyRequest, _reply: FastifyReply, done: () => void) => {
          Object.assign(request, { tenant: `after-${(request as { user?: { name: string } }).user?.name}` })
          done()
        },
        { onSend: async (_request, _reply, payload) => `<${String(payload)}>` },
      )
      .addFilter(async (_request, reply) => reply.code(401).send('no'), '/deferred/*')
      .build()
    await mvc
      .perform(get('/inputs').principal('ann'))
      .andExpect(content().string('<after-ann undefined ann>'))
    await mvc.perform(get('/deferred')).andExpectAll(status().isUnauthorized(), content().string('<no>'))
    assert.equal(api.waiting.length, 0)
  })
})

describe('webAppContextSetup', () => {
  const inputs = get('/inputs').requestAttr('tenant', 'a').sessionAttr('cart', 'b').principal('c')

  it('works on an instance that is ready, but for filters', async () => {
    const app = await start(
      { controllers: [Api] },
      { after: (host) => void host.get('/own', async () => 'own') },
    )
    const mvc = await webAppContextSetup(app).build()
    await mvc.perform(inputs).andExpect(content().string('a b c'))
    await mvc.perform(get('/own')).andExpect(content().string('own'))
    await mvc.perform(get('/app/promise').contextPath('/app')).andExpect(content().string('kept'))
    await assert.rejects(
      webAppContextSetup(app)
        .addFilters(async () => {})
        .build(),
      { code: 'SPRING_BAD_TEST' },
    )
  })

  it("keeps one MockMvc's filters from another", async () => {
    const app = Fastify()
    await app.register(springMapping, { controllers: [Api], prefix: '/app' })
    const open = await webAppContextSetup(app).build()
    const closed = await webAppContextSetup(app)
      .addFilters(async (_request, reply) => reply.code(403).send())
      .build()
    await closed.perform(get('/app/promise')).andExpect(status().isForbidden())
    await open.perform(get('/app/promise').contextPath('/app')).andExpect(status().isOk())
  })

  it('sends test-only inputs in nothing that a socket could repeat', async (t) => {
    const app = await start({ controllers: [Api] })
    const mvc = await webAppContextSetup(app).build()
    const { request } = await mvc
      .perform(inputs.flashAttr('message', 'd'))
      .andExpect(content().string('a b c'))
    assert.deepEqual(
      [request.native?.url, request.native?.raw.rawHeaders, request.contentAsString],
      ['/inputs', ['host', 'localhost'], ''],
    )
    const { send } = await listen(t, app)
    const headers = { tenant: 'a', user: 'c', cookie: `cart=b; JSESSIONID=${request.session?.id}` }
    const { body } = await send('GET /inputs?tenant=a&cart=b&user=c', headers).answer
    assert.equal(await text(body), 'undefined undefined undefined')
  })

  it('leaves other requests unrecorded', async () => {
    // Only without a socket is the answer's `raw.req` the request that the server had.
    const app = await start({ controllers: [Api, Pages] }, { server: { http2: false } })
    await webAppContextSetup(app).build()
    assert.equal(Incoming.existing((await app.inject('/promise')).raw.req)?.states, undefined)
    const { req } = (await app.inject({ method: 'POST', url: '/save' })).raw
    assert.deepEqual([probes.get(req), outgoingFlash.get(req)], [undefined, undefined])
  })
})
