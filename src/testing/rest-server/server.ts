import { AssertionError } from 'node:assert'
import { setTimeout as sleep } from 'node:timers/promises'
import type { RestClientBuilder } from '../../client/builder.js'
import type { ClientHttpRequestFactory } from '../../client/messages.js'
import type { RestTemplate } from '../../client/rest-template.js'
import { mockRequest } from '../message.js'
import { Expectations, type Expectation } from './expectations.js'
import { ExpectedCount } from './expected-count.js'
import type { RequestMatcher } from './request-matchers.js'
import type { ResponseCreator } from './response-creators.js'

/** More about an expected request, and then its answer. */
export interface ResponseActions {
  andExpect(matcher: RequestMatcher): ResponseActions
  andRespond(creator: ResponseCreator): void
}

export interface MockRestServiceServerBuilder {
  /** Lets requests come in any order. */
  ignoreExpectOrder(ignore?: boolean): MockRestServiceServerBuilder
  build(): MockRestServiceServer
}

const POLL_MILLISECONDS = 5

/**
 * Answers a client's requests in process, from expectations. Bind it before the client is built.
 * @example
 * const server = MockRestServiceServer.bindTo(builder).build()
 * server.expect(requestTo('/pets/7')).andRespond(withSuccess('{"name":"Leo"}', 'application/json'))
 * await new PetGateway(builder.build()).find(7)
 * server.verify()
 */
export class MockRestServiceServer {
  #expectations: Expectations

  private constructor(
    client: RestClientBuilder | RestTemplate,
    private readonly isOrdered: boolean,
  ) {
    this.#expectations = new Expectations(isOrdered)
    const factory: ClientHttpRequestFactory = {
      execute: async ({ method, uri, headers }, body) => {
        const request = mockRequest({ method, url: uri, headers, body })
        const creator = await this.#expectations.claim(request)
        return typeof creator === 'function' ? creator(request) : creator.createResponse()
      },
    }
    if ('getForObject' in client) client.requestFactory = factory
    else if ('build' in client) client.requestFactory(factory)
    else throw new TypeError('A built RestClient cannot be bound. Pass its builder, or client.mutate().')
  }

  static bindTo(client: RestClientBuilder | RestTemplate): MockRestServiceServerBuilder {
    let isOrdered = true
    return {
      ignoreExpectOrder(ignore = true) {
        isOrdered = !ignore
        return this
      },
      build: () => new MockRestServiceServer(client, isOrdered),
    }
  }

  static createServer(client: RestClientBuilder | RestTemplate): MockRestServiceServer {
    return MockRestServiceServer.bindTo(client).build()
  }

  /** Expects a request, once unless a count is given. */
  expect(
    ...args: [matcher: RequestMatcher] | [count: ExpectedCount, matcher: RequestMatcher]
  ): ResponseActions {
    const [count, matcher] = args.length === 1 ? [ExpectedCount.once(), args[0]] : args
    const site = new Error().stack?.split('\n')[2]?.trim() ?? ''
    const expectation: Expectation = { count, matchers: [], site, calls: 0 }
    const actions: ResponseActions = {
      andExpect(next) {
        if (typeof next !== 'function') throw new TypeError('Expected a request matcher, such as requestTo()')
        expectation.matchers.push(next)
        return actions
      },
      andRespond: (creator) => void (expectation.creator = creator),
    }
    actions.andExpect(matcher)
    this.#expectations.add(expectation)
    return actions
  }

  /** Throws when an expected request is missing, or any request was refused. */
  verify(): void
  /** Waits up to `timeout` milliseconds for the expected requests first. */
  verify(timeout: number): Promise<void>
  verify(timeout?: number): void | Promise<void> {
    if (timeout !== undefined) return this.#verifyWithin(timeout)
    const message = this.#expectations.complaint()
    if (message !== undefined) throw new AssertionError({ message, stackStartFn: this.verify })
  }

  /** Forgets all expectations and requests. */
  reset(): void {
    this.#expectations = new Expectations(this.isOrdered)
  }

  async #verifyWithin(timeout: number): Promise<void> {
    const deadline = performance.now() + timeout
    while (this.#expectations.isWaiting && performance.now() < deadline) await sleep(POLL_MILLISECONDS)
    this.verify()
  }
}
