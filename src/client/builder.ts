import { HttpHeaders } from '../http/index.js'
import type { JsonSettings } from '../messages/json/settings.js'
import type { HttpMessageConverter } from '../web/extensions/message-converter.js'
import type { ClientHttpRequestFactory, HttpRequest, Interceptor } from './messages.js'
import type { RestClient } from './rest-client.js'
import { checkedLimit, type Settings } from './settings.js'
import { statusHandler, type StatusRule } from './status-handler.js'

/** Java's `RestClient.Builder`, from `RestClient.builder()`. Later changes leave built clients alone. */
export class RestClientBuilder {
  #settings: Settings
  readonly #create: (settings: Settings) => RestClient

  /** Use `RestClient.builder`. */
  constructor(...notPublic: [never, never])
  /** @internal */
  constructor(settings: Settings, create: (settings: Settings) => RestClient)
  constructor(settings: Settings, create: (settings: Settings) => RestClient) {
    this.#settings = settings
    this.#create = create
  }

  /** What a relative template is appended to. */
  baseUrl(url: string | URL): this {
    return this.#set({ baseUrl: String(url) })
  }

  /** Values for the variables that a request doesn't give by name. */
  defaultUriVariables(variables: Readonly<Record<string, unknown>>): this {
    return this.#set({ uriVariables: { ...variables } })
  }

  defaultHeader(name: string, ...values: string[]): this {
    return this.defaultHeaders((headers) => headers.set(name, values))
  }

  defaultHeaders(change: (headers: HttpHeaders) => void): this {
    const headers = new HttpHeaders(this.#settings.headers)
    change(headers)
    return this.#set({ headers })
  }

  defaultCookie(name: string, value: string): this {
    return this.#set({ cookies: [...this.#settings.cookies, [name, value]] })
  }

  /** As `onStatus`, for every request, and asked after a request's own. */
  defaultStatusHandler(...rule: StatusRule): this {
    return this.#set({ statusHandlers: [...this.#settings.statusHandlers, statusHandler(rule)] })
  }

  /** Sees each request before its body is written. */
  requestInitializer(initialize: (request: HttpRequest) => unknown): this {
    return this.#set({ initializers: [...this.#settings.initializers, initialize] })
  }

  /** @example requestInterceptor((request, body, execution) => execution.execute(request, body)) */
  requestInterceptor(interceptor: Interceptor): this {
    return this.requestInterceptors((all) => all.push(interceptor))
  }

  requestInterceptors(change: (interceptors: Interceptor[]) => void): this {
    const interceptors = [...this.#settings.interceptors]
    change(interceptors)
    return this.#set({ interceptors })
  }

  requestFactory(factory: ClientHttpRequestFactory): this {
    return this.#set({ factory })
  }

  /** Converters of your own, asked before the built-in ones. */
  messageConverters(converters: readonly HttpMessageConverter[]): this {
    return this.#set({ converters: [...converters] })
  }

  /** As the plugin's `json` option. */
  json(settings: JsonSettings): this {
    return this.#set({ json: settings })
  }

  /** Reads and writes XML too. Needs the package `saxes`. */
  xml(enabled = true): this {
    return this.#set({ xml: enabled })
  }

  /** The time from sending a request to the last byte of its response: 30 seconds by default. */
  timeout(milliseconds: number): this {
    return this.#set({ timeout: checkedLimit('timeout', milliseconds) })
  }

  /** The most that a response's body may hold, after decompression: 16 MiB by default. */
  maxResponseSize(bytes: number): this {
    return this.#set({ maxResponseSize: checkedLimit('maxResponseSize', bytes) })
  }

  apply(change: (builder: this) => void): this {
    change(this)
    return this
  }

  clone(): RestClientBuilder {
    return new RestClientBuilder(this.#settings, this.#create)
  }

  build(): RestClient {
    return this.#create(this.#settings)
  }

  #set(changes: Partial<Settings>): this {
    this.#settings = { ...this.#settings, ...changes }
    return this
  }
}
