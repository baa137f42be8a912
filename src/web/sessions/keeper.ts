import type { FastifyReply, FastifyRequest } from 'fastify'
import type { MaybePromise } from '../../support/values.js'

export interface SessionData {
  readonly created: number
  accessed: number
  timeout: number
  readonly attributes: Map<string, unknown>
}

/** One request's hold on a session. */
export interface Entry {
  readonly id: string
  readonly data: SessionData
  changeId(): void
  invalidate(): void
  /** Writes what has changed to the store, and the cookie to `reply` if the client lacks it. */
  commit(reply: FastifyReply): MaybePromise<void>
}

/** Where a registration's sessions live. */
export interface Keeper {
  load(request: FastifyRequest): MaybePromise<Entry | undefined>
  create(request: FastifyRequest): Entry
}

export function newData(timeout: number): SessionData {
  const now = Date.now()
  return { created: now, accessed: now, timeout, attributes: new Map() }
}
