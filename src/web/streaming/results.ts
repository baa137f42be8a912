import type { Writable } from 'node:stream'
import { checkTimeout } from './callbacks.js'

/** The key of what only the writers use. */
export const INNER = Symbol('inner')

/** A function that a handler returns. Its result is the response; `signal` aborts on a timeout or a disconnect. */
export type Callable<T = unknown> = (signal: AbortSignal) => T | PromiseLike<T>

export class Listeners {
  readonly timeout: (() => unknown)[] = []
  readonly error: ((error: Error) => unknown)[] = []
  readonly completion: (() => unknown)[] = []
}

/**
 * A result that other code supplies later. Without one in time, the answer is `timeoutResult`, or else 503.
 * @example const result = new DeferredResult<Quote>(5000); quotes.once('quote', (q) => result.setResult(q)); return result
 */
export class DeferredResult<T = unknown> {
  #settle!: () => void
  readonly [INNER] = {
    listeners: new Listeners(),
    settled: new Promise<void>((resolve) => (this.#settle = resolve)),
    outcome: undefined as { value: unknown } | undefined,
    isExpired: false,
  }

  constructor(
    readonly timeout?: number,
    readonly timeoutResult?: unknown,
  ) {
    checkTimeout(timeout)
  }

  get result(): unknown {
    return this[INNER].outcome?.value
  }

  hasResult(): boolean {
    return this[INNER].outcome !== undefined
  }

  isSetOrExpired(): boolean {
    return this.hasResult() || this[INNER].isExpired
  }

  /** False when it already has a result, or the request is over. */
  setResult(result: T): boolean {
    return this.setErrorResult(result)
  }

  /** An `Error` goes to the exception handlers. Any other value is written like a result. */
  setErrorResult(result: unknown): boolean {
    if (this.isSetOrExpired()) return false
    this[INNER].outcome = { value: result }
    this.#settle()
    return true
  }

  /** Called when time is up. It may still set a result, before it returns. */
  onTimeout(callback: () => unknown): void {
    this[INNER].listeners.timeout.push(callback)
  }

  /** Called when the client leaves before there is a result. */
  onError(callback: (error: Error) => unknown): void {
    this[INNER].listeners.error.push(callback)
  }

  /** Called when the request is over, however it ended. */
  onCompletion(callback: () => unknown): void {
    this[INNER].listeners.completion.push(callback)
  }
}

/**
 * A `Callable` with a timeout and callbacks of its own.
 * @example new WebAsyncTask(2000, (signal) => reports.build({ signal }))
 */
export class WebAsyncTask<T = unknown> {
  readonly timeout: number | undefined
  readonly callable: Callable<T>
  readonly [INNER] = { listeners: new Listeners(), fallback: undefined as (() => unknown) | undefined }

  constructor(callable: Callable<T>)
  constructor(timeout: number, callable: Callable<T>)
  constructor(first: number | Callable<T>, second?: Callable<T>) {
    this.timeout = typeof first === 'function' ? undefined : checkTimeout(first)
    this.callable = typeof first === 'function' ? first : (second as Callable<T>)
  }

  /** What `callback` gives is the response when time is up. */
  onTimeout(callback: () => T | PromiseLike<T>): void {
    this[INNER].fallback = callback
  }

  /** Called when the client leaves before there is a result. */
  onError(callback: (error: Error) => unknown): void {
    this[INNER].listeners.error.push(callback)
  }

  /** Called when the request is over, however it ended. */
  onCompletion(callback: () => unknown): void {
    this[INNER].listeners.completion.push(callback)
  }
}

/**
 * A body that a function writes. The response ends when the function returns, or its promise resolves.
 * @example new StreamingResponseBody((output) => pipeline(rows, toCsv, output))
 */
export class StreamingResponseBody {
  constructor(
    readonly writeTo: (output: Writable, signal: AbortSignal) => unknown,
    readonly timeout?: number,
  ) {
    checkTimeout(timeout)
  }
}
