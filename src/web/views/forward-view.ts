import type { FastifyRequest } from 'fastify'
import { RequestAttribute } from '../../handler/arguments/decorators.js'
import { attributeResolver } from '../../handler/arguments/request.js'
import { forward } from '../../handler/forward.js'
import { RequestState } from '../../handler/request-state.js'
import { commitSession } from '../sessions/access.js'
import type { Model } from './model.js'
import { renderingOf } from './rendering.js'
import { forwardedUrl } from './state.js'
import { withPrefix } from './urls.js'
import { View } from './view.js'

const forwardedAttributes = new RequestState<ReadonlyMap<string, unknown>>()

/** `@RequestAttribute` also sees the model of the handler that forwarded the request. */
export const attributesAfterForward = attributeResolver(
  RequestAttribute,
  'request',
  (exchange, name) => forwardedAttributes.get(exchange.request.raw)?.get(name) ?? exchange.getAttribute(name),
)

/** What `forward:` names. */
export class ForwardView extends View {
  constructor(readonly url: string) {
    super()
  }

  async render(model: Model, request: FastifyRequest): Promise<void> {
    const { exchange, setup, status } = renderingOf(request)
    const { raw } = request
    const url = withPrefix(this.url.replace(/^\/+/, '/'), exchange, setup)
    // MockMvc notes a forward and doesn't follow it.
    if (exchange.probe) return void forwardedUrl.set(raw, url)
    forwardedAttributes.set(
      raw,
      new Map([...(forwardedAttributes.get(raw) ?? []), ...Object.entries(exchange.variables), ...model]),
    )
    if (status !== undefined) exchange.reply.raw.statusCode = status
    // The target may be a route that knows nothing of this session.
    await commitSession(exchange)
    return forward(exchange, url)
  }
}
