import type { FastifyReply } from 'fastify'
import { andThen, classOf } from '../../support/values.js'
import { advises } from '../advice.js'
import { attempt } from '../compile.js'
import type { Exchange } from '../exchange.js'
import type { Setup } from '../setup.js'
import { breakOff } from '../response-end.js'
import { ExceptionHandlerTable } from './handler-table.js'
import { errorResolversOf, type ErrorResolver } from './resolvers.js'
import { sendError, statusOf } from './unhandled.js'

/** Answers an exchange that failed. It never throws. */
export type Recover = (error: Error, exchange: Exchange) => void

/** Gives each controller its way of recovering: its own exception handlers, then those of `advice`, in order. */
export function compileRecovery(
  advice: readonly object[],
  setup: Setup,
): (controller: object | undefined) => Recover {
  const adviceTables = advice.map((bean) => ({ bean, table: new ExceptionHandlerTable(bean, setup) }))
  const { early, late } = errorResolversOf(setup.scope)
  const last = resolving(late, giveUp)
  const byStatus: Recover = (error, exchange) => {
    const status = statusOf(error)
    if (status === undefined) last(error, exchange)
    else sendError(error, status, exchange)
  }

  return (controller) => {
    const shared = adviceTables
      .filter(({ bean }) => advises(bean, controller && classOf(controller)))
      .map(({ table }) => table)
    const tables = controller ? [new ExceptionHandlerTable(controller, setup), ...shared] : shared

    const byHandlers: Recover = (error, exchange) => {
      for (const table of tables) {
        const action = table.find(error, exchange.incoming.accept)
        if (action) return attempt(action, exchange, carryOn(error, byStatus))
      }
      byStatus(error, exchange)
    }
    const first = resolving(early, byHandlers)

    return (error, exchange) => {
      exchange.afterHandler = undefined
      if (exchange.isAnswered) return abandon(error, exchange)
      forgetBody(exchange.reply)
      exchange.error = error
      first(error, exchange)
    }
  }
}

/** Asks each resolver in turn, and leaves to `otherwise` what none takes. */
function resolving(resolvers: readonly ErrorResolver[], otherwise: Recover): Recover {
  return resolvers.reduceRight<Recover>(
    (next, resolve) => (error, exchange) =>
      attempt(
        () => andThen(resolve(error, exchange), (resolved) => (resolved ? undefined : next(error, exchange))),
        exchange,
        carryOn(error, next),
      ),
    otherwise,
  )
}

/** The first error stands when its handler throws. Throwing it again is how a handler declines. */
function carryOn(error: Error, next: Recover): Recover {
  return (failure, exchange) => {
    if (exchange.isAnswered) return abandon(failure, exchange)
    if (failure !== error) exchange.request.log.warn({ err: failure }, 'An exception handler failed')
    forgetBody(exchange.reply)
    next(error, exchange)
  }
}

function giveUp(error: Error, exchange: Exchange): void {
  exchange.unresolved = error
  sendError(error, 500, exchange)
}

function abandon(error: Error, exchange: Exchange): void {
  const { request, reply, responded } = exchange
  exchange.error ??= error
  exchange.unresolved = error
  request.log.error({ err: error }, 'A handler failed after its response had begun')
  // Half a response must not pass for a whole one.
  if (!responded && !reply.raw.writableEnded) breakOff(reply.raw)
}

/** Drops what described the body that will now never be sent. */
export function forgetBody(reply: FastifyReply): void {
  reply.removeHeader('content-type').removeHeader('content-length').removeHeader('content-disposition')
  reply.serializer(null as never)
}
