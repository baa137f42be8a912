import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Exchange } from '../../handler/exchange.js'
import { RequestState } from '../../handler/request-state.js'
import { breakOff, streamOf } from '../../handler/response-end.js'

const LONGEST_TIMER = 2 ** 31 - 1
const lifetimeState = new RequestState<Lifetime>()

/** Why a wait was cut short: the response is over, time is up, or the server is closing. */
export type Interruption = 'ended' | 'timeout' | 'closing'

/** One response, until it is complete or its client has left. */
export class Lifetime {
  readonly ended: Promise<'ended'>
  isOver = false
  readonly #abort = new AbortController()
  #announceClosing!: () => void
  readonly #closing = new Promise<void>((resolve) => (this.#announceClosing = resolve))
  #isClosing = false

  constructor(private readonly exchange: Exchange) {
    const response = exchange.reply.raw
    const { socket } = exchange.request.raw
    const stream = streamOf(response)
    const session = stream?.session
    const hangUp = () => (stream ? session?.close() : socket.destroySoon?.())
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        if (this.isOver) return
        this.isOver = true
        if (!response.writableEnded) this.abort(new DOMException('The client has left', 'AbortError'))
        if (isQueued) socket.off('close', end)
        // Kept alive, the connection would hold up `close()`.
        if (this.#isClosing) hangUp()
        resolve('ended')
      }
      // A pipelined response that waits for its turn hears nothing from the socket.
      const isQueued = stream === undefined && response.socket === null
      if (isQueued) socket.once('close', end)
      ;(stream ?? response).once('close', end)
      if (stream ? stream.closed || stream.destroyed : response.destroyed || socket.destroyed) end()
    })
  }

  get signal(): AbortSignal {
    return this.#abort.signal
  }

  abort(reason: unknown): void {
    this.#abort.abort(reason)
  }

  /** Waits for `work`, unless something interrupts it. It goes on through `close()` unless `yieldsToClose`. */
  async race(
    work: Promise<unknown>,
    timeout: number,
    yieldsToClose: () => boolean,
  ): Promise<Interruption | 'done'> {
    let timer: NodeJS.Timeout | undefined
    const waits: Promise<Interruption | 'done'>[] = [this.ended, work.then(() => 'done')]
    // The turn lets a source that starts during `close()` give what it has ready.
    waits.push(this.#closing.then(() => nextTurn()).then(() => (yieldsToClose() ? 'closing' : this.ended)))
    if (timeout > 0 && timeout <= LONGEST_TIMER)
      waits.push(new Promise((resolve) => (timer = setTimeout(resolve, timeout, 'timeout'))))
    try {
      return await Promise.race(waits)
    } finally {
      clearTimeout(timer)
    }
  }

  /** Ends the response so that no client takes it for a whole one. */
  break(): void {
    breakOff(this.exchange.reply.raw)
  }

  close(grace: number): void {
    if (this.#isClosing) return
    this.#isClosing = true
    this.#announceClosing()
    const timer = setTimeout(() => this.break(), Math.min(grace, LONGEST_TIMER))
    void this.ended.then(() => clearTimeout(timer))
  }
}

/** The responses of one registration that could hold up `close()`. */
export class Lifetimes {
  readonly #open = new Set<Lifetime>()
  #isClosing = false

  constructor(private readonly grace: number) {}

  of(exchange: Exchange): Lifetime {
    const { raw } = exchange.request
    return lifetimeState.get(raw) ?? lifetimeState.set(raw, new Lifetime(exchange))
  }

  /** Like `of`, for a response that `close()` has to end. */
  track(exchange: Exchange): Lifetime {
    const lifetime = this.of(exchange)
    this.#open.add(lifetime)
    void lifetime.ended.then(() => this.#open.delete(lifetime))
    if (this.#isClosing) lifetime.close(this.grace)
    return lifetime
  }

  close(): void {
    this.#isClosing = true
    for (const lifetime of this.#open) lifetime.close(this.grace)
  }
}
