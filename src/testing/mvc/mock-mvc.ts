import type { MaybePromise } from '../../support/values.js'
import type { MvcResult, ResultMatcher } from '../result.js'
import { ResultActions, verify } from './actions.js'
import { callSite, pointAt, type CallSite } from './failure.js'
import { coversPath, type FilterHooks } from './filters.js'
import { misuse } from './misuse.js'
import { flightOf, resultOf } from './progress.js'
import type { ResultHandler } from './report.js'
import { MockHttpServletRequestBuilder, type RequestPostProcessor } from './request-builder.js'
import { AsyncDispatch } from './requests.js'
import { send, ServletException, type Flight, type Target } from './send.js'

/** The application behind a MockMvc. */
export interface Host {
  target(contextPath: string): MaybePromise<Target>
  close(): Promise<void>
}

/** What a builder has gathered. */
export interface Defaults {
  readonly request: MockHttpServletRequestBuilder | undefined
  readonly processors: readonly RequestPostProcessor[]
  readonly matchers: readonly ResultMatcher[]
  readonly handlers: readonly ResultHandler[]
  readonly filters: readonly { readonly hooks: FilterHooks; readonly patterns: readonly string[] }[]
}

/** Performs requests in process. `standaloneSetup` and `webAppContextSetup` build one. */
export class MockMvc {
  readonly #host: Host
  readonly #defaults: Defaults

  /** Use `standaloneSetup` or `webAppContextSetup`. */
  constructor(...notPublic: [never, never])
  /** @internal */
  constructor(host: Host, defaults: Defaults)
  constructor(host: Host, defaults: Defaults) {
    this.#host = host
    this.#defaults = defaults
  }

  /**
   * Sends the request at once. It rejects with a `ServletException` when nothing handles an error.
   * @example await mvc.perform(get('/pets/{id}', 7)).andExpect(status().isOk())
   */
  perform(request: MockHttpServletRequestBuilder | AsyncDispatch): ResultActions {
    if (!(request instanceof MockHttpServletRequestBuilder || request instanceof AsyncDispatch))
      throw misuse('perform()', 'it was not given a request.', "Pass a builder, such as get('/pets').")
    const matchers: ResultMatcher[] = []
    // oxlint-disable-next-line typescript/unbound-method
    return new ResultActions(this.#run(request, matchers, callSite(this.perform)), matchers)
  }

  /** Closes the application of a `standaloneSetup`. Any other belongs to its owner, or to the cache. */
  close(): Promise<void> {
    return this.#host.close()
  }

  async #run(
    request: MockHttpServletRequestBuilder | AsyncDispatch,
    chained: readonly ResultMatcher[],
    site: CallSite,
  ): Promise<MvcResult> {
    let result: MvcResult
    try {
      result =
        request instanceof AsyncDispatch
          ? await flightOf(request.result).finished
          : await resultOf(await this.#send(request), chained)
    } catch (error) {
      throw error instanceof ServletException ? pointAt(site, error) : error
    }
    for (const handler of this.#defaults.handlers) await handler(result)
    await verify(this.#defaults.matchers, result, site)
    return result
  }

  async #send(builder: MockHttpServletRequestBuilder): Promise<Flight> {
    const { request: defaults, processors, filters } = this.#defaults
    const request = await builder.buildRequest(defaults, processors)
    const { contextPath = '', url } = request
    const path = url.replace(/^https?:\/\/[^/]*|[?#].*/gi, '').slice(contextPath.length)
    const covering = filters.filter(
      ({ patterns }) => patterns.length === 0 || patterns.some((pattern) => coversPath(pattern, path)),
    )
    return send(
      await this.#host.target(contextPath),
      request,
      covering.map(({ hooks }) => hooks),
    )
  }
}
