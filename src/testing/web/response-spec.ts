import type { Infer, TypeRef } from '../../binding/value-type.js'
import type { Wrap } from '../matchers/wrap.js'
import { checkMatchers } from '../mvc/actions.js'
import { misuse } from '../mvc/misuse.js'
import type { MockResponse, ResultMatcher } from '../result.js'
import { BodyContentSpec, BodySpec, ListBodySpec } from './body-specs.js'
import { Spec, type Chain } from './chain.js'
import { assertDecodable, decode } from './codec.js'
import { cookieChecks, headerChecks, statusChecks } from './head-assertions.js'
import { resultWith, streamOf, type FluxExchangeResult } from './results.js'

type Decoded<R> = R extends BufferConstructor ? Buffer : Infer<R>

/** What `exchange` gives. Await it, or the end of its chain. */
export class ResponseSpec extends Spec {
  readonly #wrap: Wrap<ResponseSpec, MockResponse> = (check) =>
    this.check((exchange) => check(exchange.soFar().response))

  expectStatus() {
    return statusChecks(this.#wrap)
  }

  expectHeader() {
    return headerChecks(this.#wrap)
  }

  expectCookie() {
    return cookieChecks(this.#wrap)
  }

  /** The body as it came, or read as a type: `String`, `Buffer`, a class, `listOf(…)` or a schema. An empty one is `null`. */
  expectBody(): BodyContentSpec
  expectBody<R extends TypeRef>(type: R): BodySpec<Decoded<R>>
  expectBody(type?: TypeRef): BodyContentSpec | BodySpec<unknown> {
    if (type === undefined || type === Buffer) return new BodyContentSpec(this.chain)
    return new BodySpec(this.chain, async (exchange) => {
      const { contentType, contentAsString } = exchange.soFar().response
      if (contentAsString === '') return null
      assertDecodable(contentType, type)
      return decode(contentAsString, type)
    })
  }

  /** A JSON array, or all the items of a stream. Without a type they are plain JSON. */
  expectBodyList<T = unknown>(): ListBodySpec<T>
  expectBodyList<R extends TypeRef>(type: R): ListBodySpec<Decoded<R>>
  expectBodyList(type?: TypeRef): ListBodySpec<unknown> {
    return new ListBodySpec(this.chain, (exchange) => streamOf(exchange, type).toArray())
  }

  /**
   * Runs every expectation, and reports all that fail.
   * @example expectAll((it) => it.expectStatus().isOk(), (it) => it.expectHeader().exists('ETag'))
   */
  expectAll(...expectations: ((response: ResponseSpec) => unknown)[]): this {
    this.chain.addAll(expectations.map((expect) => (chain: Chain) => expect(new ResponseSpec(chain))))
    return this
  }

  /**
   * Any matcher of MockMvc, once the body has ended.
   * @example andExpect(model().attributeExists('pet'))
   */
  andExpect(matcher: ResultMatcher): this {
    checkMatchers([matcher])
    return this.check(async (exchange) => {
      const outcome: unknown = await matcher(await exchange.whole())
      if (typeof outcome === 'function')
        throw misuse('andExpect()', 'the matcher was never made.', 'Call it, as in status().isOk().')
      if (outcome === false) throw new Error(`The predicate ${String(matcher)} gave false`)
    })
  }

  /**
   * Gives the body as a stream of items, without waiting for its end.
   * @example const ticks = await (await response.returnResult(String)).responseBody.take(3)
   */
  returnResult<T = unknown>(): Promise<FluxExchangeResult<T>>
  returnResult<R extends TypeRef>(type: R): Promise<FluxExchangeResult<Decoded<R>>>
  returnResult(type?: TypeRef): Promise<FluxExchangeResult<unknown>> {
    return this.chain.finish((exchange) => resultWith(exchange.soFar(), streamOf(exchange, type)))
  }
}
