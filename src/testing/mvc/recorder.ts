import type { FastifyRequest } from 'fastify'
import type { Exchange } from '../../handler/exchange.js'
import type { RawRequest } from '../../handler/incoming.js'
import { probes, type Probe } from '../../handler/probe.js'
import { suppliedPrincipal } from '../../web/principal/resolver.js'
import { suppliedSession } from '../../web/sessions/access.js'
import { incomingFlash } from '../../web/sessions/flash.js'
import type { HttpSession } from '../../web/sessions/http-session.js'
import { MockHttpSession } from './mock-session.js'
import type { MockHttpServletRequest } from './servlet-request.js'

/** Gives one request the inputs that no socket can carry, and sees what becomes of it. */
export class Recorder implements Probe<Exchange> {
  readonly exchanges: Exchange[] = []
  raw: RawRequest | undefined
  native: FastifyRequest | undefined
  /** Set when the handler returned a promise. */
  promise: { result?: unknown } | undefined
  /** What the error page was first asked to show. */
  pageError: Error | undefined
  #session: HttpSession | undefined

  constructor(readonly input: MockHttpServletRequest) {
    this.#session = input.session
    if (input.session instanceof MockHttpSession) input.session.access()
    for (const [name, value] of input.sessionAttributes) this.session(true)?.setAttribute(name, value)
  }

  attach(raw: RawRequest): void {
    const { flashAttributes, userPrincipal } = this.input
    this.raw = raw
    probes.set(raw, this)
    suppliedSession.set(raw, (create) => this.session(create))
    if (flashAttributes.size > 0) incomingFlash.set(raw, flashAttributes)
    if (userPrincipal) suppliedPrincipal.set(raw, userPrincipal)
  }

  session(create: boolean): HttpSession | undefined {
    if (this.#session instanceof MockHttpSession && this.#session.isInvalid) this.#session = undefined
    return create ? (this.#session ??= new MockHttpSession()) : this.#session
  }

  /** Called as soon as Fastify's request can be reached. */
  adopt(request: FastifyRequest): void {
    if (request === this.native) return
    this.native = request
    const { attributes, userPrincipal } = this.input
    for (const [name, value] of [...(userPrincipal ? [['user', userPrincipal] as const] : []), ...attributes])
      Object.defineProperty(request, name, { value, writable: true, enumerable: true, configurable: true })
  }

  entered(exchange: Exchange): void {
    this.exchanges.push(exchange)
    this.adopt(exchange.request)
  }

  sentError(error: Error): void {
    this.pageError ??= error
  }

  promised(promise: Promise<unknown>, exchange: Exchange): void {
    if (exchange.error) return
    const state: { result?: unknown } = (this.promise = {})
    const keep = (result: unknown): void => void (state.result = result)
    promise.then(keep, keep)
  }
}
