import type { MethodParameter } from '../../handler/handler-method.js'
import { returnTypeOf, type MethodReturnType } from '../../handler/responses/return-type.js'
import type { ArgumentResolver, ReturnValueHandler } from '../../handler/setup.js'
import type { WebRequest } from '../../handler/web-request.js'
import { andThen, isThenable } from '../../support/values.js'

/**
 * Supplies the parameters that no built-in decorator or type claims.
 * @example
 * const tenants: HandlerMethodArgumentResolver = {
 *   supportsParameter: (parameter) => parameter.hasParameterAnnotation(Tenant),
 *   resolveArgument: (parameter, webRequest) => webRequest.getHeader('X-Tenant'),
 * }
 */
export interface HandlerMethodArgumentResolver {
  /** Asked at start-up. */
  supportsParameter(parameter: MethodParameter): boolean
  /** Gives the argument, or a promise of it. */
  resolveArgument(parameter: MethodParameter, webRequest: WebRequest): unknown
}

/** Answers for the values that a method without `@ResponseBody` returns. */
export interface HandlerMethodReturnValueHandler<T = unknown> {
  /** Asked once for each method and class of value. */
  supportsReturnType(returnType: MethodReturnType): boolean
  /** Writes to `webRequest.reply`. If it has sent nothing when it ends, the response has no body. */
  handleReturnValue(returnValue: T, returnType: MethodReturnType, webRequest: WebRequest): unknown
}

export function adaptResolver(custom: HandlerMethodArgumentResolver): ArgumentResolver {
  return (parameter) => {
    if (!custom.supportsParameter(parameter)) return undefined
    return (exchange) => {
      const reply = exchange.lendReply()
      const value = custom.resolveArgument(parameter, exchange)
      // A query builder is awaited like a promise. The reply only looks like one.
      return value !== reply && isThenable(value) ? Promise.resolve(value) : value
    }
  }
}

export function adaptReturnValueHandler(custom: HandlerMethodReturnValueHandler): ReturnValueHandler {
  return (type, method) => {
    const returnType = returnTypeOf(method, type)
    if (!custom.supportsReturnType(returnType)) return undefined
    return (value, exchange) => {
      exchange.lendReply()
      return andThen(custom.handleReturnValue(value, returnType, exchange), () => {
        if (!exchange.isAnswered) exchange.send()
      })
    }
  }
}
