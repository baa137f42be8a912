import type { Definition } from '../../context/definition.js'
import type { Made } from '../../context/factory.js'
import { destroyAll, type Callback } from '../../context/lifecycle.js'
import type { Exchange } from '../../handler/exchange.js'
import { RequestState } from '../../handler/request-state.js'
import { onEnd } from '../../handler/response-end.js'
import type { Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { getOrCreate } from '../../support/values.js'

interface RequestBeans {
  readonly beans: Map<Definition, object>
  readonly destroyers: Callback[]
  isSent: boolean
  /** Set when the client left while the handler was still at work. */
  onSent?: () => void
}

const state = new RequestState<RequestBeans>()

export function installRequestScope({ scope }: Setup): void {
  scope.addHook('onSend', (request, _reply, payload, done) => {
    const own = state.get(request.raw)
    if (own) own.isSent = true
    own?.onSent?.()
    done(null, payload)
  })
}

export function requestBean(exchange: Exchange, definition: Definition, create: () => Made): object {
  const { raw } = exchange.request
  const own = state.get(raw) ?? state.set(raw, { beans: new Map(), destroyers: [], isSent: false })
  return getOrCreate(own.beans, definition, () => {
    if (exchange.reply.raw.writableEnded) throw inactive(definition, 'its request has ended.')
    const { bean, destroy } = create()
    if (destroy.length > 0 && own.destroyers.length === 0) destroyAtEnd(exchange, own)
    own.destroyers.push(...destroy.toReversed())
    return bean
  })
}

/** Once the connection is done with the response, and the handler with the request. */
function destroyAtEnd(exchange: Exchange, own: RequestBeans): void {
  const { request, reply } = exchange
  const destroy = (): void =>
    void destroyAll(own.destroyers, (err) => request.log.error({ err }, '@PreDestroy failed'))
  function onClose(): void {
    if (own.isSent || exchange.isAnswered) queueMicrotask(destroy)
    else own.onSent = destroy
  }
  onEnd(reply.raw, onClose)
}

export function inactive({ label }: Definition, description: string): Problem {
  const fix = 'Use it while a handler or interceptor runs, and not at start-up or after the response.'
  return new Problem('SPRING_NO_REQUEST', description, fix, label)
}
