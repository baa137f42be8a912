import { isThenable, toError, type MaybePromise } from '../support/values.js'
import type { Exchange } from './exchange.js'
import type { Method } from './handler-method.js'
import { compileInvoker } from './invoke.js'
import { checkReturned } from './responses/check-returned.js'
import { compileResponder } from './responses/responder.js'
import type { Setup } from './setup.js'

/** Answers an exchange, or throws or rejects. */
export type Action = (exchange: Exchange) => MaybePromise<void>

/** One method as one function: arguments, the call and the response, with no promise unless one of them makes it. */
export function compileMethod(method: Method, setup: Setup): Action {
  const invoke = compileInvoker(method, setup)
  const respond = compileResponder(method, setup)
  checkReturned(method, setup)
  return (exchange) => {
    const result = invoke(exchange)
    // `return reply`, Fastify's way of saying that the handler sends the response itself.
    if (result === exchange.reply) return
    if (!isThenable(result)) return respond(result, exchange)
    return Promise.resolve(result).then((value) => respond(value, exchange))
  }
}

/** Runs `action`, and hands whatever it throws or rejects with to `fail`. */
export function attempt(
  action: Action,
  exchange: Exchange,
  fail: (error: Error, exchange: Exchange) => void,
): void {
  exchange.fail = fail
  try {
    const pending = action(exchange)
    if (pending === undefined) return
    exchange.pending = pending
    // A handler may still be at work on its files when it has answered, or when the client has gone.
    exchange.incoming.body?.upload?.keepFor(pending)
    pending.catch((thrown: unknown) => fail(toError(thrown), exchange))
  } catch (thrown) {
    fail(toError(thrown), exchange)
  }
}
