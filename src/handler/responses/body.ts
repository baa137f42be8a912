import type { Outcome, WritePlan } from '../../messages/negotiation.js'
import { andThen, classOf, type Class, type MaybePromise } from '../../support/values.js'
import { unwritable } from '../errors/unwritable.js'
import type { Exchange } from '../exchange.js'
import type { Method } from '../handler-method.js'
import type { Setup } from '../setup.js'
import { responseAdviser } from './body-advice.js'
import { guardDownloadName } from './download-guard.js'
import { unknownFormat } from './requested-types.js'

/** Gives a promise only when body advice does. */
export type BodySender = (body: unknown, exchange: Exchange) => MaybePromise<void>

/**
 * Sends a value as the body, in the media type that the response has or the client prefers.
 * `bodyType` saves a lookup for each request, where every body has that class.
 */
export function bodySender(method: Method, setup: Setup, bodyType?: Class): BodySender {
  const { negotiator } = setup
  const negotiate = negotiator.byAccept(method.context.produces)
  // Most handlers see one class and one `Accept` value over and over.
  let lastType: Class | undefined
  let lastAccept: string | undefined
  let last: Outcome

  function outcomeFor(type: Class, { reply, incoming }: Exchange): Outcome {
    const preset = reply.getHeader('content-type')
    if (preset !== undefined) return negotiator.byContentType(type, String(preset))
    const { accept } = incoming
    if (type !== lastType || accept !== lastAccept) {
      last = negotiate(type, accept ?? '')
      lastType = type
      lastAccept = accept
    }
    return last
  }

  function send(body: unknown, outcome: Outcome, exchange: Exchange): void {
    if (outcome.kind === 'write') return sendPlanned(body, outcome, exchange)
    // The status of a failure matters more to the client than its body.
    if (outcome.kind === 'malformed accept' && exchange.reply.statusCode >= 400) return exchange.send()
    throw unknownFormat(setup.scope, exchange.incoming) ?? outcome.error()
  }

  const advise = responseAdviser(method, setup)
  if (advise === undefined)
    return (body, exchange) =>
      body === undefined || body === null
        ? exchange.send()
        : send(body, outcomeFor(bodyType ?? classOf(body), exchange), exchange)

  return (body, exchange) => {
    const isAbsent = body === undefined || body === null
    const plan = outcomeFor(isAbsent ? Object : classOf(body), exchange)
    if (plan.kind !== 'write') return isAbsent ? exchange.send() : send(body, plan, exchange)
    return andThen(advise(body ?? undefined, plan, exchange), (advised) => {
      if (exchange.isAnswered) return
      if (advised === undefined || advised === null) return exchange.send()
      const type = classOf(advised)
      const keepsConverter =
        plan.converter.writableTypes(type).length > 0 && !exchange.reply.hasHeader('content-type')
      // Advice may wrap a string in an object, which takes another converter.
      send(advised, keepsConverter ? plan : outcomeFor(type, exchange), exchange)
    })
  }
}

export function sendPlanned(body: unknown, plan: WritePlan, exchange: Exchange): void {
  const { reply } = exchange
  reply.header('content-type', plan.contentType)
  guardDownloadName(exchange)
  if (body instanceof Uint8Array) return exchange.send(plan.serialize(body, reply))
  // As the reply's serializer, the converter runs after `preSerialization` hooks, and the Content-Type stays as it is.
  if (!plan.converter.isJson || !hasResponseSchema(exchange)) {
    reply.serializer((payload: unknown) => {
      try {
        return plan.serialize(payload, reply) as string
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
