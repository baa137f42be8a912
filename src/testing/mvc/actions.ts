import type { MvcResult, ResultMatcher } from '../result.js'
import { callSite, failure, type CallSite } from './failure.js'
import { misuse } from './misuse.js'
import type { ResultHandler } from './report.js'
import { keepTestOpen } from './unawaited.js'

/** What `perform` gives. Await it, or the end of its chain. */
export class ResultActions implements PromiseLike<MvcResult> {
  readonly #result: Promise<MvcResult>
  readonly #matchers: ResultMatcher[]
  #isTaken = false

  /** `matchers` collects those of the whole chain. */
  constructor(result: Promise<MvcResult>, matchers: ResultMatcher[]) {
    this.#result = result
    this.#matchers = matchers
    keepTestOpen(() => (this.#isTaken ? undefined : result))
  }

  andExpect(matcher: ResultMatcher): ResultActions {
    // oxlint-disable-next-line typescript/unbound-method
    return this.#expect([matcher], callSite(this.andExpect))
  }

  /** Runs every matcher, and reports all that fail. */
  andExpectAll(...matchers: ResultMatcher[]): ResultActions {
    // oxlint-disable-next-line typescript/unbound-method
    return this.#expect(matchers, callSite(this.andExpectAll))
  }

  andDo(handler: ResultHandler): ResultActions {
    return this.#next(handler)
  }

  andReturn(): Promise<MvcResult> {
    this.#isTaken = true
    return this.#result
  }

  // oxlint-disable-next-line unicorn/no-thenable
  then<A = MvcResult, B = never>(
    onResult?: ((result: MvcResult) => A | PromiseLike<A>) | null,
    onFailure?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.andReturn().then(onResult, onFailure)
  }

  catch<B>(onFailure: (error: unknown) => B | PromiseLike<B>): Promise<MvcResult | B> {
    return this.andReturn().catch(onFailure)
  }

  #expect(matchers: ResultMatcher[], site: CallSite): ResultActions {
    checkMatchers(matchers)
    this.#matchers.push(...matchers)
    return this.#next((result) => verify(matchers, result, site))
  }

  #next(step: ResultHandler): ResultActions {
    const next = this.andReturn().then(async (result) => {
      await step(result)
      return result
    })
    return new ResultActions(next, this.#matchers)
  }
}

export function checkMatchers(matchers: readonly unknown[]): void {
  if (matchers.length === 0 || matchers.some((matcher) => typeof matcher !== 'function'))
    throw misuse(
      'andExpect()',
      'it was not given a matcher.',
      'Finish the expectation, as in status().isOk().',
    )
}

export async function verify(
  matchers: readonly ResultMatcher[],
  result: MvcResult,
  site: CallSite,
): Promise<void> {
  const thrown: unknown[] = []
  for (const matcher of matchers) {
    try {
      const outcome: unknown = await matcher(result)
      // `status().isOk` without its call, or a predicate, would otherwise pass whatever the response.
      if (typeof outcome === 'function')
        throw misuse('andExpect()', 'the matcher was never made.', 'Call it, as in status().isOk().')
      if (outcome === false) throw new Error(`The predicate ${String(matcher)} gave false`)
    } catch (error) {
      thrown.push(error)
    }
  }
  if (thrown.length > 0) throw failure(thrown, result, site)
}
