import type { FastifyReply, FastifyRequest } from 'fastify'
import type { BindingResult } from '../binding/binding-result.js'
import { evaluatePreconditions, quoteETag } from '../http/conditional.js'
import { formatHttpDate } from '../http/http-date.js'
import type { MultiValueMap } from '../http/multi-value-map.js'
import type { PathPattern } from '../mapping/pattern.js'
import type { Variables } from '../mapping/segment.js'
import type { MaybePromise } from '../support/values.js'
import type { Method } from './handler-method.js'
import { Incoming } from './incoming.js'
import { probes, type Probe } from './probe.js'
import type { WebRequest } from './web-request.js'

/** One request on its way through a handler. Everything costly is made on first use. */
export class Exchange implements WebRequest {
  readonly incoming: Incoming
  /** True once something has called `reply.send`. Fastify's `reply.sent` only turns true after the hooks. */
  responded = false
  /** The error that the request met, whether or not something resolved it. */
  error: Error | undefined = undefined
  /** An error that nothing resolved, and that has no status of its own. */
  unresolved: Error | undefined = undefined
  /** The asynchronous action that was started last. It may outlast the connection. */
  pending: Promise<void> | undefined = undefined
  /** Takes a failure of the action that is running. */
  fail: ((error: Error, exchange: Exchange) => void) | undefined = undefined
  /** Set inside Fastify's error handler, where an error can't be sent to it again. */
  unhandled: ((error: Error) => void) | undefined = undefined
  /** The errors of the argument that was last bound or validated, if a result was made for it. */
  bindingResult: BindingResult | undefined = undefined
  /** Runs the stages that come after the handler, once. A view's writer calls it before rendering. */
  afterHandler: (() => MaybePromise<void>) | undefined = undefined
  #isLent = false

  constructor(
    readonly request: FastifyRequest,
    readonly reply: FastifyReply,
    /** Absent when no mapping took the request. */
    readonly handler?: Method,
    readonly pattern?: PathPattern,
    readonly variables: Variables = {},
  ) {
    this.incoming = Incoming.existing(request.raw) ?? new Incoming(request.raw)
    this.probe?.entered(this)
  }

  /** Only a request of the test kit has one. */
  get probe(): Probe<Exchange> | undefined {
    return this.incoming.states?.get(probes) as Probe<Exchange> | undefined
  }

  /** True when the response is no longer ours to write. */
  get isAnswered(): boolean {
    return this.responded || this.reply.sent || this.reply.raw.headersSent
  }

  send(payload?: unknown): void {
    this.responded = true
    void this.reply.send(payload)
  }

  /** The reply, for user code, which may send it. */
  lendReply(): FastifyReply {
    const { reply } = this
    if (this.#isLent) return reply
    this.#isLent = true
    const callNotFound = reply.callNotFound.bind(reply)
    reply.callNotFound = () => {
      this.responded = true
      return callNotFound()
    }
    const send = reply.send.bind(reply)
    reply.send = (payload) => {
      this.responded = true
      return send(payload)
    }
    return reply
  }

  get parameterMap(): MultiValueMap {
    return this.incoming.fields.toMap()
  }

  getParameter(name: string): string | undefined {
    return this.incoming.fields.first(name)
  }

  getParameterValues(name: string): string[] | undefined {
    const values = this.incoming.fields.get(name)
    return typeof values === 'string' ? [values] : values
  }

  getHeader(name: string): string | undefined {
    return this.incoming.headers.first(name.toLowerCase())
  }

  getAttribute(name: string): unknown {
    return (this.request as unknown as Record<string, unknown>)[name] ?? undefined
  }

  getDescription(includeClientInfo: boolean): string {
    return `uri=${this.incoming.originalPath}${includeClientInfo ? `;client=${this.request.ip}` : ''}`
  }

  checkNotModified(first: string | number | undefined, second?: number): boolean {
    const [eTag, lastModified] = typeof first === 'number' ? [undefined, first] : [first, second]
    const { method, headers } = this.request
    const status = evaluatePreconditions(method, headers, eTag, lastModified)
    if (status !== undefined) this.reply.code(status)
    if (status !== 412 && (method === 'GET' || method === 'HEAD')) {
      if (eTag) this.reply.header('etag', quoteETag(eTag))
      if (lastModified !== undefined) this.reply.header('last-modified', formatHttpDate(lastModified))
    }
    return status !== undefined
  }
}
