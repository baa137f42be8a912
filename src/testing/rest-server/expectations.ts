import { AssertionError } from 'node:assert'
import { toError } from '../../support/values.js'
import type { MockRequest } from '../result.js'
import type { ExpectedCount } from './expected-count.js'
import type { RequestMatcher } from './request-matchers.js'
import type { ResponseCreator } from './response-creators.js'

export interface Expectation {
  readonly count: ExpectedCount
  readonly matchers: RequestMatcher[]
  /** The line of the test that declared it. */
  readonly site: string
  creator?: ResponseCreator
  calls: number
}

const describe = ({ method, url }: MockRequest): string => `${method} ${url}`

/** What a mock server expects, and what it has seen. */
export class Expectations {
  readonly #all: Expectation[] = []
  readonly #executed: string[] = []
  readonly #failures: string[] = []
  #queue: Promise<unknown> | undefined

  constructor(private readonly isOrdered: boolean) {}

  add(expectation: Expectation): void {
    if (this.#queue)
      throw new Error('Cannot add more expectations after actual requests are made. Call reset() first.')
    this.#all.push(expectation)
  }

  /** One request at a time, since matchers may wait and two requests must not take the same turn. */
  claim(request: MockRequest): Promise<ResponseCreator> {
    const claimed = (this.#queue ?? Promise.resolve()).then(() => this.#match(request))
    this.#queue = claimed.catch((error) =>
      this.#failures.push(`${describe(request)}: ${toError(error).message}`),
    )
    return claimed
  }

  get isWaiting(): boolean {
    return this.#failures.length === 0 && this.#unsatisfied().length > 0
  }

  /** What is wrong so far, if anything. A refused request counts even when the code under test caught it. */
  complaint(): string | undefined {
    if (this.#failures.length > 0)
      return ['Some requests did not execute successfully.', ...this.#failures, this.#history()].join('\n')
    const left = this.#unsatisfied().map(
      ({ calls, count, site }) => `  ${calls} of ${count.minCount} request(s), expected ${site}`,
    )
    if (left.length === 0) return undefined
    const summary = `Further request(s) expected leaving ${left.length} unsatisfied expectation(s).`
    return [summary, ...left, this.#history()].join('\n')
  }

  async #match(request: MockRequest): Promise<ResponseCreator> {
    const expectation = await this.#find(request)
    if (!expectation.creator)
      throw new AssertionError({
        message: `andRespond() is missing from the expectation ${expectation.site}`,
      })
    expectation.calls++
    this.#executed.push(describe(request))
    return expectation.creator
  }

  async #find(request: MockRequest): Promise<Expectation> {
    const mismatches: string[] = []
    for (const expectation of this.#all) {
      const { calls, count, site } = expectation
      if (calls > 0 && calls >= count.maxCount) continue
      const mismatch = await mismatchOf(expectation, request)
      if (mismatch === undefined && count.maxCount > 0) return expectation
      mismatches.push(`${mismatch ?? 'It is never expected'}\n  in the expectation ${site}`)
      // Order binds only the first request of each expectation that has to be met.
      const isDue = this.isOrdered && calls === 0 && count.minCount > 0
      if (mismatch === undefined || isDue) throw this.#refusal('Unexpected request', request, mismatches)
    }
    throw this.#refusal('No further requests expected', request, mismatches)
  }

  #refusal(summary: string, request: MockRequest, mismatches: string[]): AssertionError {
    const message = [`${summary}: HTTP ${describe(request)}`, ...mismatches, this.#history()].join('\n')
    return new AssertionError({ message })
  }

  #unsatisfied(): Expectation[] {
    return this.#all.filter(({ calls, count }) => calls < count.minCount)
  }

  #history(): string {
    const { length } = this.#executed
    return [`${length} request(s) executed${length > 0 ? ':' : '.'}`, ...this.#executed].join('\n')
  }
}

async function mismatchOf({ matchers }: Expectation, request: MockRequest): Promise<string | undefined> {
  try {
    for (const matcher of matchers) {
      const verdict: unknown = await matcher(request)
      if (verdict === false) return `${String(matcher)} gave false`
    }
    return undefined
  } catch (error) {
    return toError(error).message
  }
}
