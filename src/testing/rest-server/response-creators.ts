import { mimeOf } from '../../client/text.js'
import type { HeaderRecord } from '../../http/header-map.js'
import { HttpHeaders } from '../../http/index.js'
import { encoderFor } from '../../messages/charset.js'
import type { MockRequest } from '../result.js'

/** Makes the answer to an expected request, or throws as a broken connection would. */
export type ResponseCreator =
  DefaultResponseCreator | ((request: MockRequest) => Response | Promise<Response>)

const WITHOUT_BODY = new Set([204, 205, 304])

/** A fixed answer. */
export class DefaultResponseCreator {
  readonly #status: number
  readonly #headers = new HttpHeaders()
  #body: string | Uint8Array = ''

  constructor(status: number) {
    if (!(Number.isInteger(status) && status >= 200 && status <= 599))
      throw new RangeError(`A response needs a status from 200 to 599, got ${status}`)
    this.#status = status
  }

  /** Text is sent in the charset of the content type, or else in UTF-8. */
  body(body: string | Uint8Array): this {
    if (typeof body !== 'string' && !(body instanceof Uint8Array))
      throw new TypeError('A mock response takes text or bytes. Use JSON.stringify() for a value.')
    this.#body = body
    return this
  }

  contentType(mediaType: string | undefined): this {
    this.#headers.contentType = mediaType
    return this
  }

  location(uri: string | URL): this {
    this.#headers.location = uri
    return this
  }

  header(name: string, ...values: string[]): this {
    return this.headers({ [name]: values })
  }

  headers(headers: HttpHeaders | HeaderRecord): this {
    this.#headers.addAll(headers)
    return this
  }

  createResponse(): Response {
    const encode = encoderFor(mimeOf(this.#headers).parameters.get('charset'))
    const body = typeof this.#body === 'string' && encode ? encode(this.#body) : this.#body
    return toResponse(this.#status, this.#headers, Buffer.from(body))
  }
}

export function toResponse(status: number, headers: HttpHeaders, body: Buffer): Response {
  const pairs = [...headers].flatMap(([name, values]) =>
    values.map((value): [string, string] => [name, value]),
  )
  return new Response(WITHOUT_BODY.has(status) ? null : new Uint8Array(body), { status, headers: pairs })
}

type Fixed = DefaultResponseCreator

export const withStatus = (status: number): Fixed => new DefaultResponseCreator(status)
/** @example andRespond(withSuccess('{"name":"Leo"}', MediaType.APPLICATION_JSON)) */
export const withSuccess = (body: string | Uint8Array = '', contentType?: string): Fixed =>
  withStatus(200).body(body).contentType(contentType)
export const withCreatedEntity = (location: string | URL): Fixed => withStatus(201).location(location)
export const withAccepted = (): Fixed => withStatus(202)
export const withNoContent = (): Fixed => withStatus(204)
export const withBadRequest = (): Fixed => withStatus(400)
export const withUnauthorizedRequest = (): Fixed => withStatus(401)
export const withForbiddenRequest = (): Fixed => withStatus(403)
export const withResourceNotFound = (): Fixed => withStatus(404)
export const withRequestConflict = (): Fixed => withStatus(409)
export const withTooManyRequests = (retryAfterSeconds?: number): Fixed =>
  withStatus(429).headers({ 'Retry-After': retryAfterSeconds?.toString() })
export const withServerError = (): Fixed => withStatus(500)
export const withBadGateway = (): Fixed => withStatus(502)
export const withServiceUnavailable = (): Fixed => withStatus(503)
export const withGatewayTimeout = (): Fixed => withStatus(504)
/** The client throws a `ResourceAccessException` with this cause. */
export const withException =
  (error: Error): ResponseCreator =>
  () =>
    Promise.reject(error)

/** Every response creator, under the name of Spring's class. */
export const MockRestResponseCreators = {
  withAccepted,
  withBadGateway,
  withBadRequest,
  withCreatedEntity,
  withException,
  withForbiddenRequest,
  withGatewayTimeout,
  withNoContent,
  withRawStatus: withStatus,
  withRequestConflict,
  withResourceNotFound,
  withServerError,
  withServiceUnavailable,
  withStatus,
  withSuccess,
  withTooManyRequests,
  withUnauthorizedRequest,
}
