import { contentAssertions } from '../matchers/content.js'
import { assertHolds, assertMatches, matches, show, type Expected } from '../matchers/expected.js'
import { jsonPathAssertions } from '../matchers/json-path.js'
import type { JsonComparator, JsonCompareMode } from '../matchers/json/compare.js'
import { formatExpression, type Wrap } from '../matchers/wrap.js'
import { xpathAssertions, type Namespaces } from '../matchers/xpath.js'
import { Spec, type Chain } from './chain.js'
import type { Exchange } from './exchange.js'
import { judged, type Judge } from './head-assertions.js'
import { resultWith, type EntityExchangeResult } from './results.js'

type Argument = string | number | bigint

/** Checks of a decoded body. */
export class BodySpec<T> extends Spec {
  #result!: EntityExchangeResult<T>

  constructor(chain: Chain, read: (exchange: Exchange) => Promise<T>) {
    super(chain)
    this.check(async (exchange) => (this.#result = resultWith(await exchange.whole(), await read(exchange))))
  }

  isEqualTo(expected: Expected<T> | null): this {
    return this.consumeWith(({ responseBody }) => assertMatches('Response body', responseBody, expected))
  }

  /** A matcher, a predicate or a function that asserts, for the body or for what `map` makes of it. */
  value(judge: Judge<T>): this
  value<R>(map: (body: T) => R, judge: Judge<R>): this
  value(...given: unknown[]): this {
    const map = (given.length > 1 ? given[0] : (body: T) => body) as (body: T) => unknown
    const expected = judged(given.at(-1) as Judge<unknown>)
    return this.consumeWith(({ responseBody }) => assertMatches('Response body', map(responseBody), expected))
  }

  consumeWith(consumer: (result: EntityExchangeResult<T>) => unknown): this {
    return this.check(() => consumer(this.#result))
  }

  returnResult(): Promise<EntityExchangeResult<T>> {
    return this.chain.finish(() => this.#result)
  }
}

/** Checks of a body that is a list, or a stream that ends. */
export class ListBodySpec<T> extends BodySpec<T[]> {
  hasSize(size: number): this {
    return this.consumeWith(({ responseBody }) => assertMatches('List size', responseBody.length, size))
  }

  contains(...items: Expected<T>[]): this {
    return this.#has(items, true)
  }

  doesNotContain(...items: Expected<T>[]): this {
    return this.#has(items, false)
  }

  #has(items: readonly unknown[], isWanted: boolean): this {
    return this.consumeWith(({ responseBody: list }) => {
      for (const item of items) {
        const wanted = `a list ${isWanted ? 'with' : 'without'} ${show(item)}`
        assertHolds('Response body', list, list.some((each) => matches(each, item)) === isWanted, wanted)
      }
    })
  }
}

/** Checks of a body's bytes, JSON or XML. */
export class BodyContentSpec extends BodySpec<Buffer> {
  readonly #wrap: Wrap<BodyContentSpec> = (check) =>
    this.consumeWith(({ mockServerResult }) => check(mockServerResult.response))

  constructor(chain: Chain) {
    super(chain, async (exchange) => exchange.soFar().response.contentAsByteArray)
  }

  isEmpty(): BodyContentSpec {
    return contentAssertions(this.#wrap).string('')
  }

  /** Lenient unless told: extra members and any order of items pass. */
  json(expected: string | object, mode?: JsonCompareMode | boolean | JsonComparator): BodyContentSpec {
    return contentAssertions(this.#wrap).json(expected, mode)
  }

  xml(expected: string): BodyContentSpec {
    return contentAssertions(this.#wrap).xml(expected)
  }

  /** @example expectBody().jsonPath('$.name').isEqualTo('Leo') */
  jsonPath(expression: string, ...args: Argument[]) {
    const shared = jsonPathAssertions(formatExpression(expression, args), this.#wrap)
    return {
      ...shared,
      isEqualTo: shared.value,
      value: (judge: Judge<unknown>) => shared.value(judged(judge)),
    }
  }

  /** @example expectBody().xpath('/pet/name').isEqualTo('Leo') */
  xpath(expression: string, ...args: Argument[] | [namespaces: Namespaces, ...args: Argument[]]) {
    const namespaces = typeof args[0] === 'object' ? args[0] : undefined
    const filled = formatExpression(expression, args.slice(namespaces ? 1 : 0))
    const shared = xpathAssertions(filled, this.#wrap, namespaces)
    return {
      ...shared,
      isEqualTo(expected: string | number | boolean): BodyContentSpec {
        if (typeof expected === 'boolean') return shared.booleanValue(expected)
        return typeof expected === 'number' ? shared.number(expected) : shared.string(expected)
      },
    }
  }
}
