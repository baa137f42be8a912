import type { Feature } from '../../handler/feature.js'
import { entities } from '../../handler/responses/handlers.js'
import { is } from '../../support/shape.js'
import { streamingHandlers } from './handlers.js'
import { Lifetimes } from './lifetime.js'

/** Times are in milliseconds. */
export interface AsyncOptions {
  /** For results, emitters and `StreamingResponseBody` without a timeout of their own. 30,000 by default; 0 is none. */
  readonly timeout?: number
  /** How long `close()` lets a stream finish before breaking it. 1,000 by default. */
  readonly closeTimeout?: number
  /** Bytes that an emitter holds for a slow client before it breaks the response. 1 MiB by default. */
  readonly bufferLimit?: number
  /** Ranges in one `Range` header. 100 by default. */
  readonly maxRanges?: number
}

export interface StreamingOptions {
  /** Limits of asynchronous results and streams. */
  readonly async?: AsyncOptions
}

export const streaming: Feature<StreamingOptions> = {
  options: {
    async: {
      keys: { timeout: is.count, closeTimeout: is.count, bufferLimit: is.count, maxRanges: is.count },
    },
  },
  install(options, setup) {
    const {
      timeout = 30_000,
      closeTimeout = 1000,
      bufferLimit = 2 ** 20,
      maxRanges = 100,
    } = options.async ?? {}
    const lifetimes = new Lifetimes(closeTimeout)
    setup.scope.addHook('preClose', async () => lifetimes.close())
    setup.argumentResolvers.push(({ parameterType }) =>
      parameterType === AbortSignal ? (exchange) => lifetimes.of(exchange).signal : undefined,
    )
    const { values, entityBodies } = streamingHandlers({ lifetimes, timeout, bufferLimit, maxRanges })
    const handlers = setup.returnValueHandlers
    handlers.splice(Math.max(handlers.indexOf(entities), 0), 0, entityBodies)
    handlers.push(values)
  },
}
