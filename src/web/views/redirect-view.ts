import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Model } from './model.js'
import { redirectUrl } from './redirect-url.js'
import { renderingOf } from './rendering.js'
import { View } from './view.js'

/**
 * A redirect with more choices than `redirect:` has.
 * @example Object.assign(new RedirectView('/pets/{id}', true), { statusCode: HttpStatus.MOVED_PERMANENTLY })
 */
export class RedirectView extends View {
  statusCode: number | undefined
  /** Adds the request's own query to the URL. */
  propagateQueryParams = false

  constructor(
    public url: string,
    /** Puts the plugin's prefix before a URL that starts with `/`. */
    public contextRelative = false,
    /** With `false`, the default status is 303 and not 302. */
    public http10Compatible = true,
    /** Makes a query of the simple attributes that the URL's variables don't use. */
    public exposeModelAttributes = true,
  ) {
    super()
  }

  async render(model: Model, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const rendering = renderingOf(request)
    const location = redirectUrl(this, model, rendering)
    await rendering.saveFlash(location)
    reply.code(this.statusCode ?? rendering.status ?? (this.http10Compatible ? 302 : 303))
    reply.header('location', location)
    rendering.exchange.send()
  }
}
