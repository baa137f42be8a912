import { HttpHeaders } from '../../http/index.js'
import { misuse } from '../mvc/misuse.js'
import type { WebTestClient } from './client.js'
import type { Settings } from './request-spec.js'

const LONGEST_TIMER = 2 ** 31 - 1

/** Sets up a client, and the server `S` behind it. */
export class WebTestClientBuilder<S = never> {
  #settings: Settings

  constructor(
    settings: Settings,
    private readonly make: (settings: Settings) => WebTestClient,
    private readonly server?: S,
  ) {
    this.#settings = settings
  }

  /**
   * Reaches the MockMvc builder behind `bindToController` and `bindToApplicationContext`.
   * @example configureServer((server) => server.setControllerAdvice(PetAdvice))
   */
  configureServer(configure: (server: S) => unknown): this {
    if (!this.server)
      throw misuse('configureServer()', 'the server is set up already.', 'Set it up before you bind to it.')
    configure(this.server)
    return this
  }

  /** One builder sets up both sides, so this only lets Java's chain stay as it is. */
  configureClient(): this {
    return this
  }

  /** A URL, or a path to put before every request's. */
  baseUrl(url: string): this {
    const isPath = url.startsWith('/') && URL.canParse(this.#settings.baseUrl)
    return this.#with({ baseUrl: isPath ? new URL(this.#settings.baseUrl).origin + url : url })
  }

  defaultHeader(name: string, ...values: string[]): this {
    return this.defaultHeaders((headers) => headers.set(name, values))
  }

  defaultHeaders(change: (headers: HttpHeaders) => unknown): this {
    const headers = new HttpHeaders(this.#settings.headers)
    change(headers)
    return this.#with({ headers })
  }

  defaultCookie(name: string, value: string): this {
    return this.#with({ cookies: [...this.#settings.cookies, [name, value]] })
  }

  /** The longest wait for a response, a whole body or a stream's next item. The default is 5000. */
  responseTimeout(milliseconds: number): this {
    if (milliseconds > 0) return this.#with({ timeout: Math.min(milliseconds, LONGEST_TIMER) })
    throw misuse('responseTimeout()', `${milliseconds} is not a duration.`, 'Pass milliseconds, above 0.')
  }

  /** The application starts with the first request. */
  build(): WebTestClient {
    return this.make(this.#settings)
  }

  #with(changes: Partial<Settings>): this {
    this.#settings = { ...this.#settings, ...changes }
    return this
  }
}
