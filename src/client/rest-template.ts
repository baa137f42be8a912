import type { TypeRef } from '../binding/value-type.js'
import { HttpEntity, type HttpHeaders, type ResponseEntity } from '../http/index.js'
import type { RestClientBuilder } from './builder.js'
import { FetchClientHttpRequestFactory } from './fetch-factory.js'
import type { BodyOf, ClientHttpRequestFactory, Interceptor, ResponseErrorHandler } from './messages.js'
import type { ResponseSpec } from './response-spec.js'
import { RestClient } from './rest-client.js'
import { DEFAULT_SETTINGS } from './settings.js'

type Url = string | URL
type Body<R> = Promise<BodyOf<R> | undefined>
type Entity<R> = Promise<ResponseEntity<BodyOf<R>>>

/**
 * Spring's older client, over a `RestClient`. A `request` is a body, or an `HttpEntity` with headers too.
 * @example
 * const template = new RestTemplate((builder) => builder.baseUrl('https://pets.example').timeout(5000))
 * const pet = await template.getForObject('/pets/{id}', Pet, 7)
 */
export class RestTemplate {
  /** Run inside those of the builder. */
  interceptors: Interceptor[] = []
  /** Replaces the builder's. */
  requestFactory: ClientHttpRequestFactory | undefined
  /** Replaces the rule that a 4xx or 5xx status throws. */
  errorHandler: ResponseErrorHandler | undefined
  readonly #builder: RestClientBuilder

  constructor(setup?: ClientHttpRequestFactory | ((builder: RestClientBuilder) => unknown)) {
    const factory = new FetchClientHttpRequestFactory({ followRedirects: ['GET'] })
    this.#builder = new RestClient({ ...DEFAULT_SETTINGS, factory, isTemplate: true }).mutate()
    if (typeof setup === 'function') setup(this.#builder)
    else this.requestFactory = setup
  }

  async getForObject<R extends TypeRef>(url: Url, type: R, ...variables: unknown[]): Body<R> {
    return this.#retrieve('GET', url, undefined, variables).body(type)
  }

  getForEntity<R extends TypeRef>(url: Url, type: R, ...variables: unknown[]): Entity<R> {
    return this.exchange(url, 'GET', undefined, type, ...variables)
  }

  async headForHeaders(url: Url, ...variables: unknown[]): Promise<HttpHeaders> {
    return (await this.#retrieve('HEAD', url, undefined, variables).toBodilessEntity()).headers
  }

  async postForObject<R extends TypeRef>(
    url: Url,
    request: unknown,
    type: R,
    ...variables: unknown[]
  ): Body<R> {
    return this.#retrieve('POST', url, request, variables).body(type)
  }

  postForEntity<R extends TypeRef>(url: Url, request: unknown, type: R, ...variables: unknown[]): Entity<R> {
    return this.exchange(url, 'POST', request, type, ...variables)
  }

  async postForLocation(url: Url, request: unknown, ...variables: unknown[]): Promise<string | undefined> {
    return (await this.#retrieve('POST', url, request, variables).toBodilessEntity()).headers.location
  }

  async put(url: Url, request: unknown, ...variables: unknown[]): Promise<void> {
    await this.#retrieve('PUT', url, request, variables).toBodilessEntity()
  }

  async patchForObject<R extends TypeRef>(
    url: Url,
    request: unknown,
    type: R,
    ...variables: unknown[]
  ): Body<R> {
    return this.#retrieve('PATCH', url, request, variables).body(type)
  }

  async delete(url: Url, ...variables: unknown[]): Promise<void> {
    await this.#retrieve('DELETE', url, undefined, variables).toBodilessEntity()
  }

  async optionsForAllow(url: Url, ...variables: unknown[]): Promise<Set<string>> {
    return new Set(
      (await this.#retrieve('OPTIONS', url, undefined, variables).toBodilessEntity()).headers.allow,
    )
  }

  /** A `type` of `undefined` is Java's `Void.class`. */
  async exchange<R extends TypeRef = never>(
    url: Url,
    method: string,
    request: unknown,
    type: R | undefined,
    ...variables: unknown[]
  ): Entity<R> {
    const spec = this.#retrieve(method, url, request, variables)
    return type === undefined ? spec.toBodilessEntity() : spec.toEntity(type)
  }

  #retrieve(method: string, url: Url, request: unknown, variables: unknown[]): ResponseSpec {
    const builder = this.#builder.clone().requestInterceptors((all) => all.push(...this.interceptors))
    if (this.requestFactory) builder.requestFactory(this.requestFactory)
    if (this.errorHandler)
      builder.defaultStatusHandler(this.errorHandler).defaultStatusHandler(
        () => true,
        () => {},
      )
    const { headers, body } =
      request instanceof HttpEntity ? (request as HttpEntity) : new HttpEntity(request)
    const spec = builder
      .build()
      .method(method)
      .headers((own) => own.addAll(headers))
      .body(body)
    return (url instanceof URL ? spec.uri(url) : spec.uri(url, ...variables)).retrieve()
  }
}
