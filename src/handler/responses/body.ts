import type { Outcome, WritePlan } from '../../messages/negotiation.js'
import { classOf, type Class } from '../../support/values.js'
import { unwritable } from '../errors/unwritable.js'
import type { Exchange } from '../exchange.js'
import type { Method } from '../handler-method.js'
import type { Setup } from '../setup.js'
import { guardDownloadName } from './download-guard.js'

export type BodySender = (body: unknown, exchange: Exchange) => void

/** Sends a value as the body, in the media type that the response has or the client prefers. */
export function bodySender(method: Method, { negotiator }: Setup): BodySender {
  const negotiate = negotiator.byAccept(method.context.produces)
  // Most handlers see one class and one `Accept` value over and over.
  let lastType: Class | undefined
  let lastAccept: string | undefined
  let last: Outcome

  return (body, exchange) => {
    if (body === undefined || body === null) return exchange.send()
    const { reply, incoming } = exchange
    const type = classOf(body)
    const preset = reply.getHeader('content-type')
    const { accept } = incoming
    if (preset === undefined && (type !== lastType || accept !== lastAccept)) {
      last = negotiate(type, accept ?? '')
      lastType = type
      lastAccept = accept
    }
    const outcome = preset === undefined ? last : negotiator.byContentType(type, String(preset))
    if (outcome.kind === 'write') return sendPlanned(body, outcome, exchange)
    // The status of a failure matters more to the client than its body.
    if (outcome.kind === 'malformed accept' && reply.statusCode >= 400) return exchange.send()
    throw outcome.error()
  }
}

export function sendPlanned(body: unknown, plan: WritePlan, exchange: Exchange): void {
  const { reply } = exchange
  reply.header('content-type', plan.contentType)
  guardDownloadName(exchange)
  if (body instanceof Uint8Array) return exchange.send(plan.serialize(body))
  // As the reply's serializer, the converter runs after `preSerialization` hooks, and the Content-Type stays as it is.
  if (!plan.converter.isJson || !hasResponseSchema(exchange)) {
    reply.serializer((payload: unknown) => {
      try {
        return plan.serialize(payload) as string
      } catch (cause) {
        throw unwritable(cause, exchange)
      }
    })
  }
  exchange.send(body)
}

/** For any other status, Fastify would fall back on `JSON.stringify`, which empties a `Map`. */
function hasResponseSchema({ handler, request, reply }: Exchange): boolean {
  if (!handler?.context.hasResponseSchema) return false
  const status = String(reply.statusCode)
  return Object.keys(request.routeOptions.schema?.response ?? {}).some(
    (key) => key === status || key === 'default' || key.toLowerCase() === `${status.charAt(0)}xx`,
  )
}
