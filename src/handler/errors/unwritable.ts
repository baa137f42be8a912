import { HttpMessageNotWritableException } from '../../http/index.js'
import { toError } from '../../support/values.js'
import type { Exchange } from '../exchange.js'

const exchanges = new WeakMap<Error, Exchange>()

/** A body is written after `preSerialization` hooks, so its failure goes to Fastify, and has to find its way back. */
export function unwritable(cause: unknown, exchange: Exchange): Error {
  const error = new HttpMessageNotWritableException(
    `Could not write the body: ${toError(cause).message}`,
    cause,
  )
  exchanges.set(error, exchange)
  return error
}

/** Gives such a failure to the exception handlers, and to `unhandled` if none takes it. False for any other error. */
export function recoverUnwritable(error: Error, unhandled: (error: Error) => void): boolean {
  const exchange = exchanges.get(error)
  if (exchange?.fail === undefined) return false
  exchange.responded = false
  exchange.unhandled = unhandled
  exchange.fail(error, exchange)
  return true
}
