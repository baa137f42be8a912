import { inspect } from 'node:util'
import type { Exchange } from '../../handler/exchange.js'
import type { Method } from '../../handler/handler-method.js'
import { Problem } from '../../support/problem.js'
import { classOf, isThenable, type MaybePromise } from '../../support/values.js'
import { currentModelAndView } from '../views/state.js'
import { onCompletion } from './completion.js'
import type { HandlerInterceptor } from './interceptor.js'

/** The interceptors of one call of a handler. It stays synchronous for as long as they do. */
export class Chain {
  /** How many have let the request through. */
  #passed = 0

  constructor(
    private readonly interceptors: readonly HandlerInterceptor[],
    private readonly handler: Method,
    private readonly exchange: Exchange,
  ) {
    if (interceptors.some(({ afterCompletion }) => afterCompletion))
      onCompletion(exchange, () => this.#complete())
  }

  preHandle(): MaybePromise<boolean> {
    const { exchange } = this
    const interceptor = this.interceptors[this.#passed]
    if (interceptor === undefined) return true
    const result: unknown = interceptor.preHandle
      ? interceptor.preHandle(exchange.request, exchange.lendReply(), this.handler)
      : true
    return this.#isPending(result)
      ? Promise.resolve(result).then((verdict) => this.#obey(verdict, interceptor))
      : this.#obey(result, interceptor)
  }

  postHandle(from = this.#passed - 1): MaybePromise<void> {
    const { exchange, handler } = this
    for (let index = from; index >= 0; index--) {
      const result: unknown = this.interceptors[index]?.postHandle?.(
        exchange.request,
        exchange.lendReply(),
        handler,
        currentModelAndView(exchange),
      )
      if (this.#isPending(result)) return Promise.resolve(result).then(() => this.postHandle(index - 1))
    }
  }

  /** Fastify's reply has a `then` too, which waits for a response that may not have been sent. */
  #isPending(result: unknown): boolean {
    return result !== this.exchange.reply && isThenable(result)
  }

  #obey(verdict: unknown, interceptor: HandlerInterceptor): MaybePromise<boolean> {
    const { exchange } = this
    if (verdict === true) this.#passed++
    if (exchange.isAnswered) return false
    if (verdict === true) return this.preHandle()
    if (verdict !== false)
      throw new Problem(
        'SPRING_BAD_INTERCEPTOR_RESULT',
        `it returned ${verdict === exchange.reply ? 'a reply that it has not sent' : inspect(verdict, { depth: 0 })}.`,
        'Return true to go on, or false to stop.',
        `${classOf(interceptor).name}.preHandle()`,
      )
    exchange.send()
    return false
  }

  async #complete(): Promise<void> {
    const { request, reply, unresolved } = this.exchange
    for (const interceptor of this.interceptors.slice(0, this.#passed).reverse()) {
      try {
        await interceptor.afterCompletion?.(request, reply, this.handler, unresolved)
      } catch (error) {
        request.log.error({ err: error }, `${classOf(interceptor).name}.afterCompletion() failed`)
      }
    }
  }
}
