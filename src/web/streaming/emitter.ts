import { toError } from '../../support/values.js'
import { checkTimeout } from './callbacks.js'
import { EmitterQueue } from './emitter-queue.js'
import { INNER } from './results.js'

/**
 * A response that other code writes value by value, until `complete()`. A `timeout` of 0 is none.
 * @example const emitter = new ResponseBodyEmitter(); job.on('line', (line) => emitter.send(line)); return emitter
 */
export class ResponseBodyEmitter {
  readonly [INNER] = new EmitterQueue()

  constructor(readonly timeout?: number) {
    checkTimeout(timeout)
  }

  /**
   * Sends text and bytes as they are, and anything else as JSON or as `mediaType`. Resolves when there is room for
   * more, and to `false` when the response is over. It never rejects.
   */
  send(data: unknown, mediaType?: string): Promise<boolean> {
    return Promise.resolve(this[INNER].push({ data, mediaType }))
  }

  /** Ends the response after what has been sent. */
  complete(): void {
    this[INNER].end()
  }

  /** Before the first byte, `error` goes to the exception handlers. After it, the response breaks. */
  completeWithError(error: unknown): void {
    this[INNER].end(toError(error))
  }

  /** Called when time is up. It may still send and complete, before it returns. */
  onTimeout(callback: () => unknown): void {
    this[INNER].listeners.timeout.push(callback)
  }

  /** Called when the client leaves or the response fails. */
  onError(callback: (error: Error) => unknown): void {
    this[INNER].listeners.error.push(callback)
  }

  /** Called when the response is over, however it ended. */
  onCompletion(callback: () => unknown): void {
    this[INNER].listeners.completion.push(callback)
  }
}
