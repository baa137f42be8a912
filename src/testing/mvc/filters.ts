import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { RequestState } from '../../handler/request-state.js'
import { isThenable } from '../../support/values.js'

type Done = (error?: Error | null, payload?: unknown) => void
type Hook = (request: FastifyRequest, reply: FastifyReply, done: Done) => unknown

export interface FilterHooks {
  readonly onRequest?: Hook
  readonly preValidation?: Hook
  readonly preHandler?: Hook
  readonly onSend?: (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: Done) => unknown
  readonly onResponse?: Hook
}

/** Fastify hooks by name, async or with a callback. A function alone is an `onRequest` hook. */
export type Filter = Hook | FilterHooks

export const HOOK_NAMES = ['onRequest', 'preValidation', 'preHandler', 'onSend', 'onResponse'] as const

/** Filters go with the request, so that two MockMvcs on one application don't see each other's. */
export const filtersOf = new RequestState<readonly FilterHooks[]>()

const prepared = new WeakSet<FastifyInstance>()

/** False when `app` has started without the hooks that run filters. */
export function acceptFilters(app: FastifyInstance): boolean {
  if (prepared.has(app)) return true
  try {
    for (const name of HOOK_NAMES) app.addHook(name as 'onRequest', dispatcher(name) as never)
  } catch (error) {
    if (/^FST_ERR_INSTANCE_ALREADY_|^AVV_ERR_ROOT_PLG_BOOTED/.test((error as { code?: string }).code ?? ''))
      return false
    throw error
  }
  prepared.add(app)
  return true
}

function dispatcher(name: keyof FilterHooks) {
  return (request: FastifyRequest, reply: FastifyReply, ...rest: unknown[]): void => {
    const done = rest.pop() as Done
    const filters = filtersOf.get(request.raw)?.filter((filter) => filter[name]) ?? []
    const step = (index: number, payload: unknown): void => {
      const filter = filters[index]
      if (!filter) return done(null, payload)
      if (name !== 'onSend' && name !== 'onResponse' && reply.sent) return
      const next: Done = (error, changed = payload) =>
        error ? done(error) : step(index + 1, name === 'onSend' ? changed : undefined)
      const args = name === 'onSend' ? [request, reply, payload, next] : [request, reply, next]
      try {
        const result: unknown = Reflect.apply(filter[name] as Hook, filter, args)
        if (isThenable(result)) result.then((changed) => next(null, changed), done)
        // A hook that takes no callback is over when it returns.
        else if ((filter[name] as Hook).length < args.length) next(null, result)
      } catch (error) {
        done(error as Error)
      }
    }
    step(0, rest[0])
  }
}

/** The servlet patterns: `/exact`, `/prefix/*` and `*.extension`. */
export function coversPath(pattern: string, path: string): boolean {
  if (pattern === '*') return true
  if (pattern.startsWith('*.')) return path.endsWith(pattern.slice(1))
  if (pattern.endsWith('/*')) return `${path}/`.startsWith(pattern.slice(0, -1))
  return path === pattern
}
