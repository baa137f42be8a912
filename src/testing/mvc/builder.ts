import type { HttpSession } from '../../web/sessions/http-session.js'
import type { ResultMatcher } from '../result.js'
import { checkMatchers } from './actions.js'
import { HOOK_NAMES, type Filter } from './filters.js'
import { misuse } from './misuse.js'
import { MockMvc, type Defaults, type Host } from './mock-mvc.js'
import type { ResultHandler } from './report.js'
import type { MockHttpServletRequestBuilder, RequestPostProcessor } from './request-builder.js'

/** Sets up a builder. A post-processor that it returns sees every request. */
export type MockMvcConfigurer = (builder: MockMvcBuilder) => RequestPostProcessor | void

/** What both setups have in common. */
export abstract class MockMvcBuilder {
  #request: MockHttpServletRequestBuilder | undefined
  readonly #processors: RequestPostProcessor[] = []
  readonly #matchers: ResultMatcher[] = []
  readonly #handlers: ResultHandler[] = []
  readonly #filters: Defaults['filters'][number][] = []

  /** Every request gets what this one has and it lacks, apart from the method and the URL. */
  defaultRequest(request: MockHttpServletRequestBuilder): this {
    this.#request = request
    return this
  }

  alwaysExpect(matcher: ResultMatcher): this {
    checkMatchers([matcher])
    this.#matchers.push(matcher)
    return this
  }

  alwaysDo(handler: ResultHandler): this {
    this.#handlers.push(handler)
    return this
  }

  /** Fastify hooks, which run in this order for the requests of this MockMvc alone. */
  addFilters(...filters: Filter[]): this {
    for (const filter of filters) this.addFilter(filter)
    return this
  }

  /** As `addFilters`, for some paths: `/exact`, `/prefix/*` or `*.extension`. */
  addFilter(filter: Filter, ...patterns: string[]): this {
    const hooks = typeof filter === 'function' ? { onRequest: filter } : filter
    const unknown = Object.keys(hooks).some((key) => /^(?:preParsing|preSerialization|onError)$/.test(key))
    if (unknown || !HOOK_NAMES.some((name) => typeof hooks[name] === 'function'))
      throw misuse(
        'addFilter()',
        'this is not a filter.',
        `Pass a hook, or an object of ${HOOK_NAMES.join(', ')}.`,
      )
    this.#filters.push({ hooks, patterns })
    return this
  }

  apply(configurer: MockMvcConfigurer): this {
    const processor = configurer(this)
    if (typeof processor === 'function') this.#processors.push(processor)
    return this
  }

  /** Starts the application, if it has not started. */
  async build(): Promise<MockMvc> {
    const defaults = {
      request: this.#request,
      processors: [...this.#processors],
      matchers: [...this.#matchers],
      handlers: [...this.#handlers],
      filters: [...this.#filters],
    }
    return new MockMvc(await this.host(defaults.filters.length > 0), defaults)
  }

  /** @internal */
  protected abstract host(hasFilters: boolean): Promise<Host>
}

/**
 * Carries the session from each request to the next.
 * @example standaloneSetup(new CartController()).apply(sharedHttpSession())
 */
export function sharedHttpSession(): MockMvcConfigurer {
  return (builder) => {
    let session: HttpSession | undefined
    builder.alwaysDo(({ request }) => (session = request.session))
    return (request) => void (request.session ??= session)
  }
}
