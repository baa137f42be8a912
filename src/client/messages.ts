import type { Infer, TypeRef } from '../binding/value-type.js'
import type { HttpHeaders } from '../http/index.js'
import type { MaybePromise } from '../support/values.js'

/** What a body read as `R` is. `Object` is JSON as it came. */
export type BodyOf<R> = R extends ObjectConstructor
  ? unknown
  : R extends MapConstructor
    ? Map<string, unknown>
    : Infer<R>

/** A request about to be sent. An interceptor may change its headers, or pass on a copy. */
export interface HttpRequest {
  readonly method: string
  /** Encoded, with its variables filled in. */
  readonly uri: string
  readonly headers: HttpHeaders
  /** For interceptors; never sent. */
  readonly attributes: Map<string, unknown>
}

/** A response that has arrived whole, so its body can be read any number of times. */
export interface ClientHttpResponse {
  readonly statusCode: number
  readonly statusText: string
  readonly headers: HttpHeaders
  readonly body: Buffer
}

/** The response that `exchange` is given. */
export interface ConvertibleClientHttpResponse extends ClientHttpResponse {
  /** `undefined` when there is no body. */
  bodyTo<R extends TypeRef>(type: R): Promise<BodyOf<R> | undefined>
  /** The exception that `retrieve` would throw for this status. */
  createException(): Error
}

/** The rest of the chain. Call it again to retry. */
export interface ClientHttpRequestExecution {
  execute(request: HttpRequest, body: Buffer): Promise<ClientHttpResponse>
}

/** Runs around each request. */
export interface ClientHttpRequestInterceptor {
  intercept(
    request: HttpRequest,
    body: Buffer,
    execution: ClientHttpRequestExecution,
  ): MaybePromise<ClientHttpResponse>
}

export type Interceptor = ClientHttpRequestInterceptor | ClientHttpRequestInterceptor['intercept']

/** Carries requests: over the network, to a mock server or to a `MockMvc`. */
export interface ClientHttpRequestFactory {
  execute(request: HttpRequest, body: Buffer, signal: AbortSignal): Promise<Response>
}

/** Throws for a status. If it returns, the body is read as that of a success. */
export type ErrorHandler = (request: HttpRequest, response: ConvertibleClientHttpResponse) => unknown

/** Decides which responses are errors, and what to throw for them. */
export interface ResponseErrorHandler {
  hasError(response: ClientHttpResponse): MaybePromise<boolean>
  handleError?(url: string, method: string, response: ConvertibleClientHttpResponse): unknown
}
