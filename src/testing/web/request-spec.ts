import { mergeCookies, type Cookies } from '../../client/cookies.js'
import { resolveUri, type UriFunction } from '../../client/uri.js'
import { formatHttpDate } from '../../http/http-date.js'
import { HttpHeaders } from '../../http/index.js'
import type { UriComponentsBuilder } from '../../http/uri/builder.js'
import { misuse } from '../mvc/misuse.js'
import { chainFrom } from './chain.js'
import { encode } from './codec.js'
import { startExchange, type Exchange } from './exchange.js'
import { ResponseSpec } from './response-spec.js'
import type { Send } from './target.js'

/** What a client gives each of its requests. */
export interface Settings {
  readonly connect: () => Promise<Send>
  readonly baseUrl: string
  readonly headers: HttpHeaders
  readonly cookies: Cookies
  readonly timeout: number
}

/** One request of a `WebTestClient`, to be ended with `exchange`. */
export class RequestSpec {
  readonly #headers = new HttpHeaders()
  readonly #cookies: [name: string, value: string][] = []
  #uri: string | undefined
  #body: { value: unknown } | undefined

  constructor(
    private readonly method: string,
    private readonly settings: Settings,
  ) {}

  /**
   * Follows the base URL, unless it is absolute. The variables are encoded.
   * @example uri('/pets/{id}', 7)
   * @example uri((builder) => builder.path('/pets').queryParam('q', 'Leo').build())
   */
  uri(
    uri: string | URL | ((builder: UriComponentsBuilder) => { toString(): string }),
    ...variables: unknown[]
  ): this {
    const { baseUrl } = this.settings
    this.#uri = resolveUri(uri as string | URL | UriFunction, variables, { baseUrl, uriVariables: {} })
    return this
  }

  header(name: string, ...values: string[]): this {
    this.#headers.addAll({ [name]: values })
    return this
  }

  headers(change: (headers: HttpHeaders) => unknown): this {
    change(this.#headers)
    return this
  }

  cookie(name: string, value: string): this {
    this.#cookies.push([name, value])
    return this
  }

  accept(...types: string[]): this {
    return this.#set('Accept', types)
  }

  acceptCharset(...charsets: string[]): this {
    return this.#set(
      'Accept-Charset',
      charsets.map((each) => each.toLowerCase()),
    )
  }

  contentType(type: string): this {
    return this.#set('Content-Type', [type])
  }

  ifNoneMatch(...tags: string[]): this {
    return this.#set('If-None-Match', tags)
  }

  ifModifiedSince(time: Date | number): this {
    return this.#set('If-Modified-Since', [formatHttpDate(time)])
  }

  /** Text, bytes, a `Blob`, a form or multipart map, or any other value as JSON. */
  body(value: unknown): this {
    this.#body = { value }
    return this
  }

  /** The same as `body`. */
  bodyValue(value: unknown): this {
    return this.body(value)
  }

  /** Sends the request at once. It follows no redirect. */
  exchange(): ResponseSpec {
    return new ResponseSpec(chainFrom(this.#send()))
  }

  /** As `exchange`, and expects a 2xx status. */
  exchangeSuccessfully(): ResponseSpec {
    return this.exchange().expectStatus().is2xxSuccessful()
  }

  #set(name: string, values: readonly string[]): this {
    return this.headers((headers) => headers.set(name, values.join(', ')))
  }

  async #send(): Promise<Exchange> {
    const { connect, baseUrl, timeout, ...defaults } = this.settings
    const address = this.#uri ?? baseUrl
    const base = URL.canParse(baseUrl) ? baseUrl : undefined
    if (!URL.canParse(address, base))
      throw misuse('uri()', `"${address}" is not a URL.`, 'Give the client a baseUrl.')
    const headers = new Headers()
    for (const [name, values] of [...defaults.headers, ...this.#headers]) headers.set(name, values.join(', '))
    for (const [name, value] of mergeCookies(defaults.cookies, this.#cookies)) {
      if (/[;=]/.test(name) || value.includes(';'))
        throw misuse('cookie()', `"${name}" holds a separator.`, 'Pass a name and an encoded value.')
      headers.set('cookie', [headers.get('cookie') ?? [], `${name}=${value}`].flat().join('; '))
    }
    const body = this.#body && (await encode(await this.#body.value, headers))
    return startExchange(
      await connect(),
      { method: this.method, url: new URL(address, base), headers, body },
      timeout,
    )
  }
}
