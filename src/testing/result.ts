import type { FastifyRequest } from 'fastify'
import type { HandlerMethod } from '../handler/handler-method.js'
import type { HttpHeaders } from '../http/index.js'
import type { HttpSession } from '../web/sessions/index.js'
import type { ModelAndView } from '../web/views/index.js'
import type { MockCookie } from './mvc/mock-cookie.js'

/** A request or a response, as matchers see it. */
export interface MockMessage {
  readonly headers: HttpHeaders
  readonly contentType: string | undefined
  readonly contentAsByteArray: Buffer
  /** The body in its charset. */
  readonly contentAsString: string
  getHeader(name: string): string | undefined
}

export interface MockRequest extends MockMessage {
  readonly method: string
  readonly url: string
  /** Absent when the request had no session and made none. */
  readonly session?: HttpSession
  /** Fastify's own, which holds the request's attributes. Absent over a socket. */
  readonly native?: FastifyRequest
}

export interface MockResponse extends MockMessage {
  readonly status: number
  /** The reason of a `ResponseStatusException` or `@ResponseStatus` that nothing handled. */
  readonly errorMessage?: string
  readonly cookies: readonly MockCookie[]
  readonly redirectedUrl: string | undefined
  readonly forwardedUrl?: string
  getCookie(name: string): MockCookie | undefined
}

/** One performed request: what was sent and answered, and what happened in between. */
export interface MvcResult {
  readonly request: MockRequest
  readonly response: MockResponse
  readonly handler?: HandlerMethod
  readonly modelAndView?: ModelAndView
  /** The flash attributes that the request left for the next one. */
  readonly flashMap: ReadonlyMap<string, unknown>
  readonly resolvedException?: Error
  /** True when the handler returned a promise, a deferred result or a stream. */
  readonly asyncStarted: boolean
  readonly asyncResult?: unknown
}

/** Throws when the result is not as expected. */
export type ResultMatcher = (result: MvcResult) => void | Promise<void>
