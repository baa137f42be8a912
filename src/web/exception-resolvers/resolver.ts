import type { FastifyReply, FastifyRequest } from 'fastify'
import type { HandlerMethod } from '../../handler/handler-method.js'
import type { MaybePromise } from '../../support/values.js'
import type { ModelAndView } from '../views/model-and-view.js'

/** Turns errors into responses, for all controllers. List it in `exceptionResolvers`, or make it a bean. */
export interface HandlerExceptionResolver {
  /**
   * Gives a view to render, an empty `ModelAndView` to send the reply as it stands, or `undefined` to decline.
   * `handler` is absent when no mapping took the request.
   */
  resolveException(
    request: FastifyRequest,
    reply: FastifyReply,
    handler: HandlerMethod | undefined,
    error: Error,
  ): MaybePromise<ModelAndView | null | undefined>
  /** Like `@Order`. Up to 0, it is asked before any `@ExceptionHandler`; otherwise only for what would be a 500. */
  readonly order?: number
}
