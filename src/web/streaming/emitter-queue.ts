import { Problem } from '../../support/problem.js'
import { toError } from '../../support/values.js'
import type { Chunk } from './pump.js'
import { Listeners } from './results.js'
import type { Item } from './sse-event.js'

const HIGH_WATER_MARK = 16 * 1024
const EARLY_LIMIT = 10_000

/** What an emitter has been sent and the client has not yet taken. */
export class EmitterQueue {
  readonly listeners = new Listeners()
  isOpen = true
  error: Error | undefined
  #overflow!: (error: Error) => void
  readonly overflowed = new Promise<never>((_resolve, reject) => (this.#overflow = reject))
  /** Sent before the handler returned, when no converter is known yet. */
  #early: Item[] = []
  #chunks: Chunk[] = []
  #size = 0
  #sink: { serialize(item: Item): Chunk; limit: number } | undefined
  #wakeReader: (() => void) | undefined
  #room: { promise: Promise<boolean>; resolve(isTaken: boolean): void } | undefined

  constructor() {
    // No response may be listening yet.
    this.overflowed.catch(() => {})
  }

  attach(serialize: (item: Item) => Chunk, limit: number): void {
    if (this.#sink)
      throw new Problem(
        'SPRING_EMITTER_REUSED',
        'an emitter was returned twice.',
        'Make one for each request.',
      )
    this.#sink = { serialize, limit }
  }

  push(item: Item): boolean | Promise<boolean> {
    if (!this.isOpen) return false
    const sink = this.#sink
    if (sink === undefined)
      return (
        this.#early.push(item) <= EARLY_LIMIT ||
        this.#refuse(`${EARLY_LIMIT} items before its handler returned`)
      )
    if (this.#size > sink.limit) return this.#refuse(`${sink.limit} bytes (async.bufferLimit)`)
    try {
      const chunk = sink.serialize(item)
      this.#chunks.push(chunk)
      this.#size += Buffer.byteLength(chunk)
    } catch (error) {
      this.end(toError(error))
      return false
    }
    this.#wakeReader?.()
    if (this.#size <= Math.min(HIGH_WATER_MARK, sink.limit)) return true
    if (this.#room) return this.#room.promise
    let resolve!: (isTaken: boolean) => void
    const promise = new Promise<boolean>((settle) => (resolve = settle))
    this.#room = { promise, resolve }
    return promise
  }

  end(error?: Error): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.error = error
    this.#wakeReader?.()
  }

  /** Drops what is left, once the response is over. */
  release(): void {
    this.end()
    this.#early = []
    this.#take(false)
  }

  async *read(): AsyncGenerator<Chunk> {
    for (const item of this.#early.splice(0)) if (this.#sink) yield this.#sink.serialize(item)
    while (this.isOpen || this.#chunks.length > 0) {
      if (this.#chunks.length === 0) await new Promise<void>((resolve) => (this.#wakeReader = resolve))
      yield* this.#take(true)
    }
    if (this.error) throw this.error
  }

  #take(isTaken: boolean): Chunk[] {
    this.#size = 0
    this.#room?.resolve(isTaken)
    this.#room = undefined
    return this.#chunks.splice(0)
  }

  #refuse(limit: string): false {
    const error = new Problem(
      'SPRING_EMITTER_OVERFLOW',
      `an emitter holds more than ${limit}.`,
      'Return the emitter first, and await send() to keep to the pace of the client.',
    )
    this.end(error)
    this.release()
    this.#overflow(error)
    return false
  }
}
