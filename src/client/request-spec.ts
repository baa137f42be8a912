import type { HttpHeaders } from '../http/index.js'
import type { MaybePromise } from '../support/values.js'
import { perform, type Call } from './call.js'
import type { ConvertibleClientHttpResponse, HttpRequest } from './messages.js'
import { ResponseSpec } from './response-spec.js'
import { checkedLimit } from './settings.js'
import { resolveUri, type UriFunction } from './uri.js'

/** A request being described. `retrieve` or `exchange` ends it. */
export class RequestHeadersSpec {
  constructor(/** @internal */ protected readonly call: Call) {}

  /** @example uri((builder) => builder.path('/pets').queryParam('q', text).build()) */
  uri(build: UriFunction): this
  uri(template: string, build: UriFunction): this
  /** A template, with its variables in order or in one object. Each value is encoded. */
  uri(template: string, ...variables: unknown[]): this
  /** A finished URL, used as it is. */
  uri(url: URL): this
  uri(target: string | URL | UriFunction, ...rest: unknown[]): this {
    this.call.uri = resolveUri(target, rest, this.call.settings)
    return this
  }

  header(name: string, ...values: string[]): this {
    return this.headers((headers) => values.forEach((value) => headers.add(name, value)))
  }

  /** @example headers((headers) => headers.setBearerAuth(token)) */
  headers(change: (headers: HttpHeaders) => void): this {
    change(this.call.headers)
    return this
  }

  accept(...mediaTypes: string[]): this {
    return this.headers((headers) => (headers.accept = mediaTypes))
  }

  ifNoneMatch(...tags: string[]): this {
    return this.headers((headers) => (headers.ifNoneMatch = tags))
  }

  ifModifiedSince(time: Date | number): this {
    return this.headers((headers) => (headers.ifModifiedSince = time))
  }

  cookie(name: string, value: string): this {
    this.call.cookies.push([name, value])
    return this
  }

  /** A value for interceptors to read. */
  attribute(name: string, value: unknown): this {
    this.call.attributes.set(name, value)
    return this
  }

  /** Replaces the client's timeout for this request. */
  timeout(milliseconds: number): this {
    this.call.settings = { ...this.call.settings, timeout: checkedLimit('timeout', milliseconds) }
    return this
  }

  /** Cancels the request, which then rejects with the signal's reason. */
  signal(signal: AbortSignal): this {
    this.call.signal = signal
    return this
  }

  /** Sends nothing yet: follow it with `body`, `toEntity` or `toBodilessEntity`. */
  retrieve(): ResponseSpec {
    return new ResponseSpec(this.call)
  }

  /** Sends the request and hands over the response, whatever its status. */
  async exchange<T>(
    handle: (request: HttpRequest, response: ConvertibleClientHttpResponse) => MaybePromise<T>,
  ): Promise<T> {
    const { request, response } = await perform(this.call)
    return handle(request, response)
  }
}

/** A request that may have a body. */
export class RequestBodySpec extends RequestHeadersSpec {
  contentType(mediaType: string): this {
    return this.headers((headers) => (headers.contentType = mediaType))
  }

  /** Text, bytes, a `Blob`, a stream, a form or multipart map, or any other value as JSON. */
  body(body: unknown): this {
    this.call.body = body
    return this
  }
}
