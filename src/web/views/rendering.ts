import type { FastifyRequest } from 'fastify'
import type { Exchange } from '../../handler/exchange.js'
import { RequestState } from '../../handler/request-state.js'
import type { Setup } from '../../handler/setup.js'
import type { MaybePromise } from '../../support/values.js'

/** What the built-in views need beyond the arguments of `View.render`. */
export interface Rendering {
  readonly exchange: Exchange
  readonly setup: Setup
  /** The status that the handler asked for, if any. */
  readonly status: number | undefined
  /** True when the request's path named the view. */
  readonly isDefault: boolean
  saveFlash(location: string): MaybePromise<void>
}

export const rendering = new RequestState<Rendering>()

export function renderingOf(request: FastifyRequest): Rendering {
  const found = rendering.get(request.raw)
  if (found) return found
  throw new TypeError('This view is rendered by returning it from a handler')
}
