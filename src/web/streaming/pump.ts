import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Exchange } from '../../handler/exchange.js'
import { guardDownloadName } from '../../handler/responses/download-guard.js'
import { AsyncRequestTimeoutException } from '../../http/index.js'
import type { Context } from './context.js'
import type { Lifetime } from './lifetime.js'

export type Chunk = string | Uint8Array

/** A body that is produced bit by bit. */
export interface Source {
  /** Not called for a response that has no body. */
  chunks(signal: AbortSignal): AsyncIterable<Chunk>
  /** Sets the headers, just before the first byte. */
  begin?(): void
  /** Frees what the source holds, even while `chunks` waits. */
  release?(): unknown
  /** Rejects when the response must fail without waiting for the client to read. */
  readonly failed?: Promise<never>
  readonly timeout?: number
  /** True for a feed, which is whole wherever it stops, so a timeout or `close()` ends it cleanly. */
  readonly isFeed?: boolean
  /** True while it is unknown whether it is a feed. `close()` then answers 503 at once. */
  readonly isWaiting?: boolean
  /** Called when time is up. True when the source has thereby ended by itself. */
  onTimeout?(): boolean
}

/**
 * Sends a source through the reply, at the client's pace, and settles when the response is over. Nothing is sent
 * before the first chunk, so that an early error can still be answered.
 */
export async function pump(source: Source, exchange: Exchange, { lifetimes }: Context): Promise<void> {
  const lifetime = lifetimes.track(exchange)
  const output = new Output(source, exchange)
  try {
    if (exchange.isAnswered || lifetime.isOver) return
    if (hasBody(exchange)) await flow(source, output, lifetime)
    else lifetime.abort(new DOMException('The response has no body', 'AbortError'))
    if (!lifetime.isOver) output.end()
  } catch (error) {
    if (lifetime.isOver) return
    lifetime.abort(error)
    if (output.hasBegun) lifetime.break()
    throw error
  } finally {
    output.stop()
    new Promise((resolve) => resolve(source.release?.())).catch((err: unknown) => {
      if (!lifetime.signal.aborted) exchange.request.log.error({ err }, 'A stream failed to close')
    })
  }
  await lifetime.ended
}

function hasBody({ incoming, reply: { statusCode } }: Exchange): boolean {
  return incoming.method !== 'HEAD' && statusCode !== 204 && statusCode !== 205 && statusCode !== 304
}

async function flow(source: Source, output: Output, lifetime: Lifetime): Promise<void> {
  const copied = output.copy(source.chunks(lifetime.signal))
  const work = source.failed ? Promise.race([copied, source.failed]) : copied
  // An iterable only turns out to be a feed with its first item.
  const outcome = await lifetime.race(
    work,
    source.timeout ?? 0,
    () => source.isFeed === true || source.isWaiting === true,
  )
  if (outcome === 'done' || outcome === 'ended') return
  if (outcome === 'timeout' && source.onTimeout?.()) {
    await lifetime.race(work, 0, () => false)
    return
  }
  const timeout = new AsyncRequestTimeoutException()
  if (!source.isFeed || !output.hasBegun) throw timeout
  output.stop()
  lifetime.abort(timeout)
}

class Output {
  #body: PassThrough | undefined
  readonly #stop = new AbortController()

  constructor(
    private readonly source: Source,
    private readonly exchange: Exchange,
  ) {}

  get hasBegun(): boolean {
    return this.#body !== undefined
  }

  async copy(chunks: AsyncIterable<Chunk>): Promise<void> {
    const { signal } = this.#stop
    for await (const chunk of chunks) {
      if (signal.aborted) return
      if (chunk.length === 0) continue
      const body = this.#open()
      if (body.write(chunk)) continue
      await once(body, 'drain', { signal })
      // A fast source and a fast client would otherwise never let another request in.
      await nextTurn()
    }
  }

  end(): void {
    this.#open().end()
  }

  stop(): void {
    this.#stop.abort()
  }

  #open(): PassThrough {
    if (this.#body) return this.#body
    this.source.begin?.()
    guardDownloadName(this.exchange)
    this.#body = new PassThrough()
    this.exchange.send(this.#body)
    return this.#body
  }
}
