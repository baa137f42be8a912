import type { HeaderRecord } from './header-map.js'
import { HttpHeaders } from './headers.js'

/**
 * A body with its headers: the request's as an argument, the response's as a return value.
 *
 * @example new HttpEntity(pet, { 'X-Source': 'cache' })
 */
export class HttpEntity<T = unknown> {
  readonly body: T | undefined
  readonly headers: HttpHeaders

  constructor(headers: HttpHeaders)
  constructor(body?: T, headers?: HttpHeaders | HeaderRecord)
  constructor(body?: T | HttpHeaders, headers?: HttpHeaders | HeaderRecord) {
    if (headers === undefined && body instanceof HttpHeaders) {
      this.body = undefined
      this.headers = body
    } else {
      this.body = body as T | undefined
      this.headers = headers instanceof HttpHeaders ? headers : new HttpHeaders(headers)
    }
  }

  /** False for `undefined` and `null` alone: `0`, `false` and `''` are bodies. */
  hasBody(): boolean {
    return this.body !== undefined && this.body !== null
  }
}
