import type { FastifyInstance } from 'fastify'
import { DEFAULT_LIMITS, type Limits } from '../support/limits.js'

const limitsByScope = new WeakMap<FastifyInstance, Limits>()

export function setLimits(scope: FastifyInstance, limits: Limits): void {
  limitsByScope.set(scope, limits)
}

/** The limits of a registration, for code that has only a request: `limitsOf(request.server)`. */
export function limitsOf(scope: FastifyInstance): Limits {
  return limitsByScope.get(scope) ?? DEFAULT_LIMITS
}
