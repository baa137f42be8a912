import type { TypeRef } from '../../binding/value-type.js'
import type { HttpHeaders } from '../../http/index.js'
import type { MockCookie } from '../mvc/mock-cookie.js'
import type { MvcResult } from '../result.js'
import type { Exchange } from './exchange.js'
import { itemsOf } from './items.js'

/** A request and its response. */
export interface ExchangeResult {
  readonly method: string
  readonly url: string
  readonly requestHeaders: HttpHeaders
  readonly requestBodyContent: Buffer
  readonly status: number
  readonly responseHeaders: HttpHeaders
  readonly responseCookies: ReadonlyMap<string, MockCookie>
  /** Of a stream, what had come when the result was made. */
  readonly responseBodyContent: Buffer
  /** The same exchange for MockMvc's matchers. It has the handler and the model only behind a MockMvc. */
  readonly mockServerResult: MvcResult
}

/** An exchange with its whole body decoded. */
export interface EntityExchangeResult<T> extends ExchangeResult {
  readonly responseBody: T
}

/** An exchange whose body may be endless. */
export type FluxExchangeResult<T> = EntityExchangeResult<ResponseStream<T>>

/** The items of a body. Leaving a `for await` early hangs up. */
export interface ResponseStream<T> extends AsyncIterable<T> {
  /** The next `count` items, or fewer if the body ends. Then it hangs up. */
  take(count: number): Promise<T[]>
  toArray(): Promise<T[]>
  cancel(): Promise<void>
}

export function resultWith<T>(result: MvcResult, responseBody: T): EntityExchangeResult<T> {
  const { request, response } = result
  return {
    method: request.method,
    url: request.url,
    requestHeaders: request.headers,
    requestBodyContent: request.contentAsByteArray,
    status: response.status,
    responseHeaders: response.headers,
    responseCookies: new Map(response.cookies.map((cookie) => [cookie.name, cookie])),
    responseBodyContent: response.contentAsByteArray,
    mockServerResult: result,
    responseBody,
  }
}

export function streamOf<T>(exchange: Exchange, type: TypeRef | undefined): ResponseStream<T> {
  const items = itemsOf(exchange, type) as AsyncGenerator<T>
  const cancel = () => exchange.body.cancel()
  async function* upTo(count: number): AsyncGenerator<T> {
    try {
      for (let taken = 0; taken < count; taken++) {
        const next = await exchange.inTime('the next item', items.next())
        if (next.done) return
        yield next.value
      }
    } finally {
      await cancel()
    }
  }
  async function take(count: number): Promise<T[]> {
    const taken: T[] = []
    for await (const item of upTo(count)) taken.push(item)
    return taken
  }
  const toArray = () => exchange.inTime('the end of the body', take(Infinity))
  return { [Symbol.asyncIterator]: () => upTo(Infinity), take, toArray, cancel }
}
