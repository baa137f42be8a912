import type { FastifyInstance } from 'fastify'
import type { MaybePromise } from '../../support/values.js'
import type { Exchange } from '../exchange.js'

/** True when it has answered the exchange. */
export type ErrorResolver = (error: Error, exchange: Exchange) => MaybePromise<boolean>

export interface ErrorResolvers {
  /** Asked before any `@ExceptionHandler`. */
  readonly early: readonly ErrorResolver[]
  /** Asked for errors that no handler took, and that have no status of their own. */
  readonly late: readonly ErrorResolver[]
}

const resolversByScope = new WeakMap<FastifyInstance, ErrorResolvers>()

export function setErrorResolvers(scope: FastifyInstance, resolvers: ErrorResolvers): void {
  resolversByScope.set(scope, resolvers)
}

export function errorResolversOf(scope: FastifyInstance): ErrorResolvers {
  return resolversByScope.get(scope) ?? { early: [], late: [] }
}
