import { PassThrough } from 'node:stream'
import type { Exchange } from '../../handler/exchange.js'
import { AsyncRequestTimeoutException } from '../../http/index.js'
import { toError } from '../../support/values.js'
import { notify } from './callbacks.js'
import type { Context } from './context.js'
import type { ResponseBodyEmitter } from './emitter.js'
import { pump, type Source } from './pump.js'
import { INNER, type StreamingResponseBody } from './results.js'
import { serializeItem } from './serialize.js'
import { SseEmitter } from './sse-emitter.js'
import { SseEvent, type Item } from './sse-event.js'

export async function writeEmitter(
  emitter: ResponseBodyEmitter,
  exchange: Exchange,
  context: Context,
): Promise<void> {
  const queue = emitter[INNER]
  const { listeners } = queue
  const { reply } = exchange
  const isSse = emitter instanceof SseEmitter
  const plain = (item: Item) => serializeItem(item, context.setup)
  queue.attach(
    isSse ? ({ data, mediaType }) => SseEvent.of(data, mediaType).format(plain) : plain,
    context.bufferLimit,
  )
  const lifetime = context.lifetimes.of(exchange)
  const source: Source = {
    chunks: () => queue.read(),
    release: () => queue.release(),
    failed: queue.overflowed,
    timeout: emitter.timeout ?? context.timeout,
    // A completed emitter gets the time to send what is left.
    get isFeed() {
      return isSse && queue.isOpen
    },
    begin() {
      if (isSse && !reply.hasHeader('content-type')) reply.header('content-type', 'text/event-stream')
    },
    onTimeout() {
      if (queue.isOpen) notify(listeners.timeout, exchange)
      return !queue.isOpen
    },
  }
  try {
    await pump(source, exchange, context)
    if (lifetime.isOver && !reply.raw.writableEnded)
      notify(listeners.error, exchange, toError(lifetime.signal.reason))
  } catch (error) {
    if (!(error instanceof AsyncRequestTimeoutException)) notify(listeners.error, exchange, toError(error))
    throw error
  } finally {
    notify(listeners.completion, exchange)
  }
}

export function writeStreamingBody(
  body: StreamingResponseBody,
  exchange: Exchange,
  context: Context,
): Promise<void> {
  // Writing to it after the client has left must not take the process down.
  const output = new PassThrough().on('error', () => {})
  async function* chunks(signal: AbortSignal): AsyncGenerator<Buffer> {
    const written = new Promise((resolve) => resolve(body.writeTo(output, signal)))
    written.then(
      () => output.end(),
      (error: unknown) => output.destroy(toError(error)),
    )
    yield* output
    await written
  }
  // With an error, so that a writer that waits for 'drain' wakes up.
  const release = () => output.destroy(new DOMException('The response is over', 'AbortError'))
  return pump({ chunks, release, timeout: body.timeout ?? context.timeout }, exchange, context)
}
