import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { describe, it, type TestContext } from 'node:test'
import { setImmediate, setTimeout } from 'node:timers/promises'
import type { FastifyInstance, FastifyReply } from 'fastify'
import {
  Component,
  Controller,
  GetMapping,
  MultipartFile,
  PostMapping,
  PreDestroy,
  RequestBody,
  RequestMapping,
  RequestScope,
  Res,
  RestController,
  type SpringMappingOptions,
} from '../../index.js'
import { start } from '../app.js'
import { listen } from '../socket.js'
import { END, file, MULTIPART } from '../web/multipart/parts.js'
import { aborted, latch, serve as serveOne } from '../web/streaming/server.js'

for (const http2 of [false, true]) {
  async function serve(
    t: TestContext,
    options: SpringMappingOptions,
    before?: (app: FastifyInstance) => unknown,
  ) {
    return listen(t, await start(options, { server: { http2 }, before }))
  }

  describe(`over ${http2 ? 'HTTP/2' : 'HTTP/1.1'}`, { timeout: 60_000 }, () => {
    for (const [path, type] of [
      ['/text', 'text/plain'],
      ['/text', 'application/octet-stream'],
      ['/text', 'application/x-host'],
      ['/form', 'application/x-www-form-urlencoded'],
      ['/stream', 'text/plain'],
    ] as const)
      for (const when of ['while', 'before'])
        it(`half a body of ${type} is no body for ${path}, when the client leaves ${when} it is read`, async (t) => {
          const [arrived, left, outcome] = [latch(), latch(), latch<string>()]
          @RestController
          class Bank {
            @PostMapping('/text') text(@RequestBody body: string) {
              outcome.open(body)
            }
            @PostMapping('/form') form(amount?: string) {
              outcome.open(`amount ${amount}`)
            }
            @PostMapping('/stream') async stream(body: Readable) {
              outcome.open(await text(body).catch(() => 'failed'))
            }
          }
          let aborts = 0
          const { begin } = await serve(t, { controllers: [Bank] }, (app) => {
            app.addHook('onRequestAbort', async (_request) => {
              aborts++
            })
            app.addContentTypeParser('application/x-host', { parseAs: 'string' }, (_, body, done) =>
              done(null, body),
            )
            app.addHook('onError', async () => outcome.open('failed'))
            app.addHook('onRequest', async ({ raw }) => {
              raw.once('close', () => left.open())
              arrived.open()
              if (when === 'before') await left
            })
          })
          const call = begin(`POST ${path}`, { 'content-type': type })
          await new Promise((sent) => call.upload.write('amount=10', sent))
          await arrived
          await setImmediate()
          call.leave()
          await left
          await setImmediate()
          assert.equal(aborts, 1)
          // A body that is gone before it is read stops the request without a word.
          assert.equal(
            await Promise.race([outcome, setImmediate().then(() => setImmediate('failed'))]),
            'failed',
          )
        })

    it('half a response does not pass for a whole one', async (t) => {
      const begun = latch()
      @RestController
      class Half {
        @GetMapping('/') async half(@Res reply: FastifyReply) {
          reply.raw.write('half')
          await begun
          throw new Error('Broken')
        }
      }
      const { body } = await (await serve(t, { controllers: [Half] })).send('GET /').answer
      begun.open()
      await assert.rejects(text(body))
    })

    for (const method of ['GET', 'HEAD'])
      it(`a bean that is first used after the client of a ${method} has left is destroyed`, async (t) => {
        const [arrived, destroyed] = [latch(), latch<string>()]
        @Component
        @RequestScope
        class Visitor {
          name = ''
          @PreDestroy close() {
            destroyed.open(this.name)
          }
        }
        @RestController
        class Late {
          constructor(private readonly visitor: Visitor) {}
          @RequestMapping('/') async late(@Res reply: FastifyReply) {
            arrived.open()
            await new Promise((resolve) => reply.request.raw.once('close', resolve))
            await setImmediate()
            this.visitor.name = 'late'
            return 'done'
          }
        }
        const { leave } = (await serve(t, { controllers: [Late], components: [Visitor] })).send(`${method} /`)
        await arrived
        leave()
        assert.equal(await destroyed, 'late')
      })

    it('a handler hears that the client of a HEAD has left', async (t) => {
      const called = latch<AbortSignal>()
      const { send } = await serveOne(t, (signal) => (called.open(signal), aborted(signal)), { http2 })
      const { leave } = send('HEAD')
      const signal = await called
      leave()
      await aborted(signal)
      assert.equal((signal.reason as Error).name, 'AbortError')
    })

    it('a forward completes after the client has left', async (t) => {
      const [arrived, completed] = [latch(), latch()]
      let completions = 0
      @Controller
      class Late {
        @GetMapping('/') async late(@Res reply: FastifyReply) {
          arrived.open()
          await once(reply.raw, 'close')
          await setImmediate()
          return 'forward:/target'
        }
      }
      @RestController
      class Target {
        @GetMapping('/target') target() {
          return 'target'
        }
      }
      const interceptors = [{ afterCompletion: () => (++completions === 2 ? completed.open() : undefined) }]
      const { leave } = (await serve(t, { controllers: [Late, Target], interceptors })).send('GET /')
      await arrived
      leave()
      await completed
      assert.equal(completions, 2)
    })

    it('many forwards raise no warning', async (t) => {
      const warn = t.mock.method(process, 'emitWarning')
      @Controller
      class Loop {
        @GetMapping('/') again() {
          return 'forward:/'
        }
      }
      const { status, body } = await (await serve(t, { controllers: [Loop] })).send('GET /').answer
      await text(body)
      assert.deepEqual([status, warn.mock.callCount()], [500, 0])
    })

    it('the file of a client that leaves as soon as it has sent it is removed', async (t) => {
      const location = mkdtempSync(join(tmpdir(), 'uploads-'))
      t.after(() => rmSync(location, { recursive: true }))
      const [arrived, stored] = [latch(), latch<number>()]
      @RestController
      class Files {
        @PostMapping('/') take(f: MultipartFile) {
          stored.open(readdirSync(location).length)
          return f.name
        }
      }
      const { send } = await serve(t, { controllers: [Files], multipart: { location } }, (app) =>
        app.addHook('preParsing', async (_request, reply, payload) => {
          const whole = Buffer.from(await text(payload))
          arrived.open()
          await once(reply.raw, 'close')
          return Readable.from([whole], { objectMode: false })
        }),
      )
      const { leave } = send('POST /', { 'content-type': MULTIPART }, file('f', 'a'.repeat(280_000)) + END)
      await arrived
      leave()
      assert.equal(await stored, 1)
      while (readdirSync(location).length > 0) await setTimeout(5, undefined, { signal: t.signal })
    })

    for (const [type, head] of [
      [MULTIPART, file('f', 'a').trimEnd()],
      ['text/plain', ''],
    ] as const)
      it(`an endless body of ${type} is refused, and not read for ever`, async (t) => {
        @RestController
        class Small {
          @PostMapping({ path: '/', consumes: 'multipart/form-data' }) upload(f: MultipartFile) {
            return f.name
          }
          @PostMapping({ path: '/', consumes: 'text/plain' }) text(@RequestBody body: string) {
            return body
          }
        }
        const refused = latch<number>()
        const { begin } = await serve(t, { controllers: [Small] }, (app) =>
          app.addHook('onSend', async (_request, reply) => refused.open(reply.statusCode)),
        )
        const { upload, answer } = begin('POST /', { 'content-type': type })
        void answer.then(({ body }) => body.resume())
        let isOpen = true
        const closed = new Promise((resolve) => upload.once('close', resolve)).then(() => (isOpen = false))
        const block = Buffer.alloc(2 ** 16, 'a')
        upload.write(head)
        for (let sent = 0; isOpen && sent < 2 ** 26; sent += block.length)
          await Promise.race([
            closed,
            new Promise((resolve) => upload.write(block, () => resolve(setImmediate()))),
          ])
        assert.deepEqual([await refused, isOpen], [413, false])
        // Over HTTP/1.1, the closed connection may cost the client its answer.
        if (http2) assert.equal((await answer).status, 413)
      })
  })
}
