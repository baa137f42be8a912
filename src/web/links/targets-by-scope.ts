import type { FastifyInstance } from 'fastify'
import { badLink } from './fill-path.js'
import type { Targets } from './targets.js'

export const targetsByScope = new WeakMap<object, Targets>()

export function targetsOf(scope: FastifyInstance): Targets {
  // A child scope inherits from its parent.
  for (let each: object | null = scope; each; each = Object.getPrototypeOf(each) as object | null) {
    const found = targetsByScope.get(each)
    if (found) return found
  }
  throw badLink(
    'this request did not reach a controller.',
    'Build links in a handler, an interceptor or a view.',
  )
}
