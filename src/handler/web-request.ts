import type { FastifyReply, FastifyRequest } from 'fastify'
import type { MultiValueMap } from '../http/multi-value-map.js'

/** The current request, as resolvers and exception handlers see it. A handler may declare one too. */
export abstract class WebRequest {
  abstract readonly request: FastifyRequest
  abstract readonly reply: FastifyReply
  /** Every parameter of the query and the form. */
  abstract readonly parameterMap: MultiValueMap
  abstract getParameter(name: string): string | undefined
  abstract getParameterValues(name: string): string[] | undefined
  abstract getHeader(name: string): string | undefined
  /** A property of Fastify's request, as set by a hook or an interceptor. */
  abstract getAttribute(name: string): unknown
  /** `uri=/pets/7`, and the client's address when asked for. */
  abstract getDescription(includeClientInfo: boolean): string
  /**
   * True when the client's copy is current, or its precondition fails. The status is then set, and the
   * handler should return nothing. Either way, a GET's response carries the validators.
   */
  abstract checkNotModified(eTag: string | undefined, lastModified?: number): boolean
  abstract checkNotModified(lastModified: number): boolean
}
