import { ErrorResponseException, ResponseStatusException } from '../../http/index.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { causeChain, classOf } from '../../support/values.js'
import { ResponseStatus } from '../decorators.js'
import type { Exchange } from '../exchange.js'

const chosenStatuses = new WeakMap<object, number>()

/** The status that an error asks for, if any. A wrapped error counts when it was given its status on purpose. */
export function statusOf(error: Error): number | undefined {
  for (const each of causeChain(error)) {
    const annotated = annotationsOf(classOf(each)).get(ResponseStatus)
    if (annotated) return annotated.code
    if (each instanceof ResponseStatusException || (each === error && each instanceof ErrorResponseException))
      return each.statusCode
    const { statusCode } = each as { statusCode?: unknown }
    if (each === error && typeof statusCode === 'number' && statusCode >= 400 && statusCode <= 599)
      return statusCode
  }
  return undefined
}

/** Passes an error to Fastify: to its `onError` hooks, and then to the error handler. */
export function sendError(error: Error, status: number, exchange: Exchange): void {
  chosenStatuses.set(exchange.reply, status)
  exchange.probe?.sentError(error)
  exchange.reply.code(status)
  if (exchange.unhandled) exchange.unhandled(error)
  else exchange.send(error)
}

/** The status that `sendError` chose for this reply. */
export function chosenStatus(reply: object): number | undefined {
  return chosenStatuses.get(reply)
}
