import { HttpHeaders } from '../http/index.js'
import { RestClientBuilder } from './builder.js'
import { loadConverters, type Converters } from './converters.js'
import { RequestBodySpec, type RequestHeadersSpec } from './request-spec.js'
import { DEFAULT_SETTINGS, type Settings } from './settings.js'

/**
 * An HTTP client that shares the server's URI templates, types and converters.
 * @example
 * const client = RestClient.create('https://pets.example')
 * const pet = await client.get().uri('/pets/{id}', 7).retrieve().body(Pet)
 */
export class RestClient {
  readonly #settings: Settings
  #converters: Promise<Converters> | undefined

  /** Use `RestClient.create` or `RestClient.builder`. */
  constructor(notPublic: never)
  /** @internal */
  constructor(settings: Settings)
  constructor(settings: Settings) {
    this.#settings = settings
  }

  static create(baseUrl?: string | URL): RestClient {
    const builder = RestClient.builder()
    return (baseUrl === undefined ? builder : builder.baseUrl(baseUrl)).build()
  }

  static builder(): RestClientBuilder {
    return new RestClient(DEFAULT_SETTINGS).mutate()
  }

  /** A builder that starts from this client's settings. */
  mutate(): RestClientBuilder {
    return new RestClientBuilder(this.#settings, (settings) => new RestClient(settings))
  }

  get(): RequestHeadersSpec {
    return this.method('GET')
  }

  head(): RequestHeadersSpec {
    return this.method('HEAD')
  }

  post(): RequestBodySpec {
    return this.method('POST')
  }

  put(): RequestBodySpec {
    return this.method('PUT')
  }

  patch(): RequestBodySpec {
    return this.method('PATCH')
  }

  delete(): RequestHeadersSpec {
    return this.method('DELETE')
  }

  options(): RequestHeadersSpec {
    return this.method('OPTIONS')
  }

  method(method: string): RequestBodySpec {
    return new RequestBodySpec({
      settings: this.#settings,
      converters: () => (this.#converters ??= loadConverters(this.#settings)),
      method: method.toUpperCase(),
      headers: new HttpHeaders(),
      cookies: [],
      attributes: new Map(),
    })
  }
}
