import type { FastifyReply, FastifyRequest } from 'fastify'
import type { HandlerMethod } from '../../handler/handler-method.js'
import type { Class, MaybePromise, OneOrMany } from '../../support/values.js'
import type { ModelAndView } from '../views/model-and-view.js'

/**
 * Runs around handlers. Each method is optional, and may be async.
 * @example
 * class SignedIn implements HandlerInterceptor {
 *   preHandle(request: FastifyRequest, reply: FastifyReply) {
 *     if (!request.user) reply.code(401)
 *     return Boolean(request.user)
 *   }
 * }
 */
export interface HandlerInterceptor {
  /** Before the arguments are resolved. `true` goes on. `false` sends the reply as it stands, unless it is sent. */
  preHandle?(request: FastifyRequest, reply: FastifyReply, handler: HandlerMethod): MaybePromise<boolean>
  /** After a handler that didn't throw, and before its view is rendered. A body has been sent by now. */
  postHandle?(
    request: FastifyRequest,
    reply: FastifyReply,
    handler: HandlerMethod,
    modelAndView: ModelAndView | undefined,
  ): MaybePromise<void>
  /** Once the handler and the response have both ended, if `preHandle` passed. `error` is one that nothing resolved. */
  afterCompletion?(
    request: FastifyRequest,
    reply: FastifyReply,
    handler: HandlerMethod,
    error: Error | undefined,
  ): MaybePromise<void>
  /** Has multipart bodies parsed for it, even where the handler reads no parameter. */
  readonly readsParameters?: boolean
}

/** An interceptor for some paths: `{ interceptor: SignedIn, include: '/admin/**', exclude: '/admin/login' }` */
export interface MappedInterceptor {
  readonly interceptor: HandlerInterceptor | Class<HandlerInterceptor>
  /** Patterns below the prefix. Without any, every path. */
  readonly include?: OneOrMany<string>
  readonly exclude?: OneOrMany<string>
  /** Lower comes first. The default is 0, and equals keep the order of the list. */
  readonly order?: number
}

export type InterceptorEntry = MappedInterceptor | MappedInterceptor['interceptor']
