import type { TypeRef } from '../binding/value-type.js'
import { HttpHeaders } from '../http/index.js'
import { reasonPhrase } from '../http/status.js'
import type { BodyOf, ClientHttpResponse } from './messages.js'
import { textOf } from './text.js'

/** The base of all that a client throws for a request that failed. */
export class RestClientException extends Error {
  constructor(message: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause })
    Object.defineProperty(this, 'name', { value: new.target.name, configurable: true, writable: true })
  }
}

/** No whole response came: the connection failed, time ran out, or the body is over the limit. */
export class ResourceAccessException extends RestClientException {}

/** What the client knows of an exception that it makes. */
export interface Origin {
  readonly message?: string
  readonly read?: (type: TypeRef) => Promise<unknown>
}

export type Details = [statusText?: string, headers?: HttpHeaders, body?: Uint8Array | string]
export type WithOrigin = [...Details, origin?: Origin]

/**
 * Holds a response. Its parts are private, so that loggers leave them out, and none is called `statusCode` or
 * `headers`, which Fastify would send on as its own answer.
 */
export class ResponseException extends RestClientException {
  readonly #response: ClientHttpResponse

  constructor(message: string, response: ClientHttpResponse) {
    super(message)
    this.#response = response
  }

  /** The status that the other server sent. */
  get responseStatus(): number {
    return this.#response.statusCode
  }

  /** Java's name for `responseStatus`. */
  getStatusCode(): number {
    return this.responseStatus
  }

  get statusText(): string {
    return this.#response.statusText
  }

  get responseHeaders(): HttpHeaders {
    return this.#response.headers
  }

  get responseBodyAsByteArray(): Buffer {
    return this.#response.body
  }

  get responseBodyAsString(): string {
    return textOf(this.#response)
  }
}

/** No converter reads the response's media type as the type asked for. */
export class UnknownContentTypeException extends ResponseException {
  get contentType(): string {
    return this.responseHeaders.contentType ?? 'application/octet-stream'
  }
}

/** A response with a status of 400 or more. */
export class RestClientResponseException extends ResponseException {
  readonly #read: Origin['read']

  constructor(statusCode: number, ...details: Details)
  /** @internal */
  constructor(statusCode: number, ...details: WithOrigin)
  constructor(
    statusCode: number,
    statusText = reasonPhrase(statusCode) ?? '',
    headers = new HttpHeaders(),
    body: Uint8Array | string = '',
    { message = `${statusCode} ${statusText}`, read }: Origin = {},
  ) {
    super(message, { statusCode, statusText, headers, body: Buffer.from(body) })
    this.#read = read
  }

  /** @example const problem = await error.getResponseBodyAs(ProblemDetail) */
  async getResponseBodyAs<R extends TypeRef>(type: R): Promise<BodyOf<R> | undefined> {
    if (!this.#read) throw new TypeError('Only an exception that a client threw can convert its body')
    return (await this.#read(type)) as BodyOf<R> | undefined
  }
}
