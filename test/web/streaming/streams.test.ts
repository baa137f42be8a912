import assert from 'node:assert/strict'
import { EventEmitter, on, once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import {
  DeferredResult,
  InputStreamResource,
  ResponseBodyEmitter,
  ResponseEntity,
  SseEmitter,
  StreamingResponseBody,
  WebAsyncTask,
} from '../../../index.js'
import { asyncState } from '../../../src/web/streaming/context.js'
import { aborted, latch, Refused, serve } from './server.js'

const BLOCK = Buffer.alloc(64 * 1024, 'x')

/** Each gives one chunk and then waits for ever. It calls `stopped` when it is released. */
const ENDLESS: Record<string, (stopped: () => void, signal: AbortSignal) => unknown> = {
  SseEmitter(stopped) {
    const emitter = new SseEmitter(0)
    emitter.onCompletion(stopped)
    void emitter.send('a')
    return emitter
  },
  'Node stream'(stopped) {
    const stream = new PassThrough().on('close', stopped)
    stream.write('a')
    return stream
  },
  'web stream': (stopped) =>
    new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('a')), cancel: stopped }),
  Resource: (stopped, signal) =>
    new InputStreamResource(ENDLESS['Node stream']?.(stopped, signal) as Readable),
  StreamingResponseBody(stopped, signal) {
    void aborted(signal).then(stopped)
    return new StreamingResponseBody((output) => (output.write('a'), new Promise(() => {})))
  },
  'iterable without a class'(stopped) {
    const source = new EventEmitter()
    const events = on(source, 'item')
    source.emit('item', 'a')
    source.on('removeListener', stopped)
    return events
  },
}

for (const http2 of [false, true]) {
  describe(http2 ? 'over HTTP/2' : 'over HTTP/1.1', () => {
    for (const [kind, make] of Object.entries(ENDLESS)) {
      it(`${kind}: streams behind hooks, and stops when the client leaves`, async (t) => {
        const stopped = latch()
        const { send } = await serve(t, (signal) => make(() => stopped.open(), signal), { http2 })
        const { answer, leave } = send()
        const { headers, body } = await answer
        assert.equal(headers['x-hook'], 'ran')
        assert.match(String(await once(body, 'data')), /a/)
        leave()
        await stopped
      })

      it(`${kind}: answers HEAD as the body of a promised entity, and is released`, async (t) => {
        const stopped = latch()
        const handle = async (signal: AbortSignal) =>
          ResponseEntity.status(202).body(make(() => stopped.open(), signal))
        const { status, headers, body } = await (await serve(t, handle, { http2 })).send('HEAD').answer
        assert.deepEqual([status, headers['content-length'], await text(body)], [202, undefined, ''])
        await stopped
      })

      it(`${kind}: doesn't hold up close(), and only events end cleanly`, async (t) => {
        const stopped = latch()
        const async = { closeTimeout: kind === 'SseEmitter' ? 600_000 : 0 }
        const { app, send } = await serve(t, (signal) => make(() => stopped.open(), signal), { http2, async })
        const read = text((await send().answer).body).catch(() => 'broken')
        await app.close()
        await stopped
        assert.equal(await read, kind === 'SseEmitter' ? 'data: a\n\n' : 'broken')
      })
    }

    it('breaks the response on an error after the first byte', async (t) => {
      const received = latch()
      async function* items() {
        yield { id: 1 }
        await received
        throw new Refused()
      }
      const { status, body } = await (await serve(t, items, { http2 })).send().answer
      received.open()
      assert.equal(status, 200)
      await assert.rejects(text(body))
    })

    it('takes no more from a source than the connection holds', async (t) => {
      let produced = 0
      async function* blocks() {
        for (; produced < 1000; produced++) yield BLOCK
      }
      const { body } = await (await serve(t, blocks, { http2 })).send().answer
      let [received, lead] = [0, 0]
      for await (const chunk of body as AsyncIterable<Buffer>) {
        received += chunk.length
        lead = Math.max(lead, produced - received / BLOCK.length)
      }
      assert.equal(received, 1000 * BLOCK.length)
      assert.ok(lead < 400, `the source was ${lead} blocks ahead`)
    })

    it('aborts the signal when the client leaves', async (t) => {
      const called = latch<AbortSignal>()
      const { send } = await serve(t, (signal) => (called.open(signal), aborted(signal)), { http2 })
      const { leave } = send()
      const signal = await called
      assert.equal(signal.aborted, false)
      leave()
      await aborted(signal)
      assert.equal((signal.reason as Error).name, 'AbortError')
    })

    it('leaves the signal alone when the body is read and the response complete', async (t) => {
      const called = latch<AbortSignal>()
      const { send } = await serve(t, (signal) => (called.open(signal), 'done'), { http2 })
      const { body } = await send('POST', { 'content-type': 'application/json' }, '{}').answer
      assert.equal(await text(body), 'done')
      // By the time a second request is answered, the first has been closed.
      assert.equal(await text((await send().answer).body), 'done')
      assert.equal((await called).aborted, false)
    })

    it('answers a waiting DeferredResult with 503 on close()', async (t) => {
      const called = latch()
      const async = { timeout: 0, closeTimeout: 600_000 }
      const { app, send } = await serve(t, () => (called.open(), new DeferredResult()), { http2, async })
      const { answer } = send()
      await called
      const closed = app.close()
      const { status, body } = await answer
      body.resume()
      assert.equal(status, 503)
      await closed
    })
  })
}

describe('results', () => {
  it('expires a DeferredResult whose client has left', async (t) => {
    const [called, completed, failed] = [latch(), latch(), latch<Error>()]
    const result = new DeferredResult()
    result.onError((error) => failed.open(error))
    result.onCompletion(() => completed.open())
    const { leave } = (await serve(t, () => (called.open(), result))).send()
    await called
    leave()
    assert.equal((await failed).name, 'AbortError')
    await completed
    assert.equal(result.setResult('late'), false)
  })

  it('times a Callable out by the option, and aborts it', async (t) => {
    const called = latch<AbortSignal>()
    const callable = (signal: AbortSignal) => (called.open(signal), new Promise(() => {}))
    const { app } = await serve(t, () => callable, { async: { timeout: 1 } })
    assert.equal((await app.inject('/')).statusCode, 503)
    assert.equal((await called).aborted, true)
  })

  it('writes a result that is the body of an entity, or a stream', async (t) => {
    const { app } = await serve(t, () =>
      ResponseEntity.status(201).body(new WebAsyncTask(() => Readable.from([1, 2]))),
    )
    const { statusCode, body } = await app.inject('/')
    assert.deepEqual([statusCode, body], [201, '[1,2]'])
  })

  it("keeps an entity's headers off the answer to an early error", async (t) => {
    const failing = () =>
      new Readable({
        read() {
          this.destroy(new Refused())
        },
      })
    const { app } = await serve(t, () =>
      ResponseEntity.ok().header('Cache-Control', 'max-age=60').body(failing()),
    )
    const { statusCode, headers, body } = await app.inject('/')
    assert.deepEqual([statusCode, headers['cache-control'], body], [409, undefined, 'refused'])
  })

  it('keeps no record of an async result', async (t) => {
    const { app } = await serve(t, () => () => 'later')
    const { raw } = await app.inject('/')
    assert.equal(asyncState.get(raw.req), undefined)
  })

  it('releases the body of a 304', async (t) => {
    const stream = new PassThrough()
    const { app } = await serve(t, () => ResponseEntity.ok().eTag('v1').body(stream))
    assert.equal((await app.inject({ url: '/', headers: { 'if-none-match': '"v1"' } })).statusCode, 304)
    assert.equal(stream.destroyed, true)
  })
})

describe('emitters', () => {
  it('fails a sender that outruns its client', async (t) => {
    const emitter = new ResponseBodyEmitter()
    const failed = latch<Error>()
    emitter.onError((error) => failed.open(error))
    void emitter.send('a')
    const { body } = await (await serve(t, () => emitter)).send().answer
    const sent = Array.from({ length: 20 }, () => emitter.send(BLOCK))
    assert.match((await failed).message, /SPRING_EMITTER_OVERFLOW.*async.bufferLimit/)
    assert.equal(await sent.at(-1), false)
    await assert.rejects(text(body))
  })

  it('never fails one that awaits send()', async (t) => {
    const emitter = new ResponseBodyEmitter()
    void emitter.send('a')
    const { body } = await (await serve(t, () => emitter, { async: { bufferLimit: 10 } })).send().answer
    const read = text(body)
    for (let count = 0; count < 100; count++) assert.equal(await emitter.send(BLOCK), true)
    emitter.complete()
    assert.equal((await read).length, 1 + 100 * BLOCK.length)
    assert.equal(await emitter.send('late'), false)
  })

  it('bounds what is sent before the handler returns', async (t) => {
    const emitter = new SseEmitter()
    let count = 0
    while (await emitter.send('a')) count++
    assert.equal(count, 10_000)
    assert.equal((await (await serve(t, () => emitter)).app.inject('/')).statusCode, 500)
  })

  it('refuses an emitter that has served a request', async (t) => {
    const emitter = new SseEmitter()
    emitter.complete()
    const { app } = await serve(t, () => emitter)
    assert.deepEqual([(await app.inject('/')).statusCode, (await app.inject('/')).statusCode], [200, 500])
  })

  it("can't be made to forge a field", async (t) => {
    for (const forged of ['a\ndata:b', 'a\rdata:b']) {
      assert.throws(() => SseEmitter.event().id(forged), /line break/)
      assert.throws(() => SseEmitter.event().name(forged), /line break/)
    }
    assert.throws(() => SseEmitter.event().id('a\0'), /NUL/)
    assert.throws(() => SseEmitter.event().reconnectTime('1\nid:2' as never), /whole number/)
    const items = [SseEmitter.event().comment('a\rid:1'), Buffer.from('a\n\nid:1'), 'a\r\nid:1']
    const { headers, body } = await (await serve(t, () => Readable.from(items))).app.inject('/')
    assert.equal(headers['content-type'], 'text/event-stream')
    assert.equal(body, ':a\n:id:1\n\ndata: a\ndata: \ndata: id:1\n\ndata: a\ndata: id:1\n\n')
  })
})
