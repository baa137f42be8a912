import type { FastifyReply } from 'fastify'
import { classOf } from '../../support/values.js'
import { advises } from '../advice.js'
import { attempt } from '../compile.js'
import type { Exchange } from '../exchange.js'
import type { Setup } from '../setup.js'
import { ExceptionHandlerTable } from './handler-table.js'
import { sendError, statusOf } from './unhandled.js'

/** Answers an exchange that failed. It never throws. */
export type Recover = (error: Error, exchange: Exchange) => void

/** Gives each controller its way of recovering: its own exception handlers, then those of `advice`, in order. */
export function compileRecovery(
  advice: readonly object[],
  setup: Setup,
): (controller: object | undefined) => Recover {
  const adviceTables = advice.map((bean) => ({ bean, table: new ExceptionHandlerTable(bean, setup) }))

  return (controller) => {
    const shared = adviceTables
      .filter(({ bean }) => advises(bean, controller && classOf(controller)))
      .map(({ table }) => table)
    const tables = controller ? [new ExceptionHandlerTable(controller, setup), ...shared] : shared

    return (error, exchange) => {
      exchange.afterHandler = undefined
      if (exchange.isAnswered) return abandon(error, exchange)
      forgetBody(exchange.reply)
      exchange.error = error
      for (const table of tables) {
        const action = table.find(error, exchange.incoming.accept)
        if (action) return attempt(action, exchange, (failure) => giveUp(error, failure, exchange))
      }
      sendError(error, statusOf(error) ?? 500, exchange)
    }
  }
}

/** The first error stands when its handler throws. Throwing it again is how a handler declines. */
function giveUp(error: Error, failure: Error, exchange: Exchange): void {
  if (exchange.isAnswered) return abandon(failure, exchange)
  if (failure !== error) exchange.request.log.warn({ err: failure }, 'An @ExceptionHandler failed')
  forgetBody(exchange.reply)
  sendError(error, statusOf(error) ?? 500, exchange)
}

function abandon(error: Error, { request, reply, responded }: Exchange): void {
  request.log.error({ err: error }, 'A handler failed after its response had begun')
  // Half a response must not pass for a whole one.
  if (!responded && !reply.raw.writableEnded) reply.raw.destroy()
}

/** Drops what described the body that will now never be sent. */
export function forgetBody(reply: FastifyReply): void {
  reply.removeHeader('content-type').removeHeader('content-length').removeHeader('content-disposition')
  reply.serializer(null as never)
}
