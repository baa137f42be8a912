import type { Method } from '../../handler/handler-method.js'
import { Recording } from '../../handler/probe.js'
import type { Setup } from '../../handler/setup.js'
import type { Lifetimes } from './lifetime.js'

export interface Settings {
  readonly lifetimes: Lifetimes
  readonly timeout: number
  readonly bufferLimit: number
  readonly maxRanges: number
}

/** What the writers of one method work with. */
export interface Context extends Settings {
  readonly method: Method
  readonly setup: Setup
}

/** Set once a request has gone async. `result` is the value or error that it ended with; a whole stream has none. */
export const asyncState = new Recording<{ isDone: boolean; result: unknown }>()
