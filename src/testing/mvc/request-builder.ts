import type { HeaderRecord } from '../../http/header-map.js'
import { formatHttpDate } from '../../http/http-date.js'
import { HttpHeaders } from '../../http/index.js'
import type { MaybePromise } from '../../support/values.js'
import type { Principal } from '../../web/principal/principal.js'
import type { HttpSession } from '../../web/sessions/http-session.js'
import { misuse } from './misuse.js'
import { MockMultipartFile, MockPart } from './mock-file.js'
import { mergeDefaults, MockHttpServletRequest, type Pair } from './servlet-request.js'

type Text = string | number | bigint | boolean
type Named<T> = ReadonlyMap<string, T> | Readonly<Record<string, T>>
type Fields = Named<Text | readonly Text[]>
type Change = (request: MockHttpServletRequest) => unknown

/** Changes a request once it is built, for what many tests need, such as a token. */
export type RequestPostProcessor = (
  request: MockHttpServletRequest,
) => MaybePromise<MockHttpServletRequest | void>

/** What `get`, `post` and the others give. It can be performed any number of times. */
export class MockHttpServletRequestBuilder {
  readonly #changes: Change[] = []
  readonly #processors: RequestPostProcessor[] = []

  constructor(
    private readonly method: string,
    private readonly url: string,
  ) {}

  /** A parameter of the query, or of the body when that is a form without content. */
  param(name: string, ...values: Text[]): this {
    return this.#add('params', name, values)
  }

  params(params: Fields): this {
    return this.#addAll('params', params)
  }

  queryParam(name: string, ...values: Text[]): this {
    return this.#add('queryParams', name, values)
  }

  queryParams(params: Fields): this {
    return this.#addAll('queryParams', params)
  }

  /** A field of a form in the body. It also sets the content type. */
  formField(name: string, ...values: Text[]): this {
    return this.#add('formFields', name, values)
  }

  formFields(fields: Fields): this {
    return this.#addAll('formFields', fields)
  }

  header(name: string, ...values: (Text | Date)[]): this {
    const texts = textsOf(
      name,
      values.map((each) => (each instanceof Date ? formatHttpDate(+each) : each)),
    )
    return this.headers({ [name]: texts })
  }

  headers(headers: HttpHeaders | HeaderRecord): this {
    const copy = new HttpHeaders(headers)
    return this.change((request) => request.headers.addAll(copy))
  }

  /** Values are sent as they are, so that those of a response can be sent back. */
  cookie(name: string, value: string): this
  cookie(...cookies: ({ readonly name: string; readonly value: string } | undefined)[]): this
  cookie(...given: (string | { readonly name: string; readonly value: string } | undefined)[]): this {
    const cookies = typeof given[0] === 'string' ? [{ name: given[0], value: given[1] as string }] : given
    for (const cookie of cookies) {
      if (typeof cookie !== 'object' || /[;=]/.test(cookie.name) || cookie.value.includes(';'))
        throw misuse(
          'cookie()',
          'a cookie is missing or holds a separator.',
          'Pass a name and an encoded value.',
        )
      this.#add('cookies', cookie.name, [cookie.value])
    }
    return this
  }

  /** Text is sent as UTF-8. */
  content(content: string | Uint8Array): this {
    if (typeof content !== 'string' && !(content instanceof Uint8Array))
      throw misuse('content()', 'it takes text or bytes.', 'For JSON, pass JSON.stringify(value).')
    return this.change((request) => (request.content = Buffer.from(content)))
  }

  contentType(type: string): this {
    return this.change(({ headers }) => headers.set('Content-Type', type))
  }

  accept(...types: string[]): this {
    return this.change(({ headers }) => headers.set('Accept', types.join(', ')))
  }

  /** Sets `Accept-Language`, in order of preference. */
  locale(...locales: (string | { toLanguageTag(): string })[]): this {
    const tags = locales.map((each) =>
      typeof each === 'string' ? each.replaceAll('_', '-') : each.toLanguageTag(),
    )
    return this.change(({ headers }) => headers.set('Accept-Language', tags.join(', ')))
  }

  /** The charset of a content type that names none. */
  characterEncoding(charset: string): this {
    return this.change((request) => (request.characterEncoding = charset))
  }

  /** A property of Fastify's request, which `@RequestAttribute` reads. */
  requestAttr(name: string, value: unknown): this {
    return this.change(({ attributes }) => attributes.set(name, value))
  }

  sessionAttr(name: string, value: unknown): this {
    return this.change(({ sessionAttributes }) => sessionAttributes.set(name, value))
  }

  sessionAttrs(attributes: Named<unknown>): this {
    for (const [name, value] of entriesOf(attributes)) this.sessionAttr(name, value)
    return this
  }

  /** A `MockHttpSession`, or the `request.session` of an earlier result. */
  session(session: HttpSession | undefined): this {
    if (!session) throw misuse('session()', 'there is no session.', 'Pass one that a request has started.')
    return this.change((request) => (request.session = session))
  }

  flashAttr(name: string, value: unknown): this {
    return this.change(({ flashAttributes }) => flashAttributes.set(name, value))
  }

  flashAttrs(attributes: Named<unknown>): this {
    for (const [name, value] of entriesOf(attributes)) this.flashAttr(name, value)
    return this
  }

  /** Who is signed in, for `Principal` arguments and as `request.user`. */
  principal<P extends Principal>(principal: P | string): this {
    const user = typeof principal === 'string' ? { name: principal } : principal
    return this.change((request) => (request.userPrincipal = user))
  }

  /** The start of the URL's path that is not part of any mapping. */
  contextPath(path: string): this {
    if (path !== '' && !/^\/.*[^/]$/.test(path))
      throw misuse(
        'contextPath()',
        `"${path}" is malformed.`,
        'Start it with a slash, and end it without one.',
      )
    return this.change((request) => (request.contextPath = path))
  }

  secure(secure: boolean): this {
    return this.change((request) => (request.secure = secure))
  }

  remoteAddress(address: string): this {
    return this.change((request) => (request.remoteAddr = address))
  }

  with(processor: RequestPostProcessor): this {
    this.#processors.push(processor)
    return this
  }

  /** @internal The request, with what it lacks taken from `defaults`, and then post-processed. */
  async buildRequest(
    defaults?: MockHttpServletRequestBuilder,
    first: readonly RequestPostProcessor[] = [],
  ): Promise<MockHttpServletRequest> {
    let request = this.#assemble()
    if (defaults) mergeDefaults(request, defaults.#assemble())
    for (const processor of [...first, ...(defaults ? defaults.#processors : []), ...this.#processors]) {
      const result = await processor(request)
      if (result instanceof MockHttpServletRequest) request = result
    }
    return request
  }

  /** @internal */
  protected change(change: Change): this {
    this.#changes.push(change)
    return this
  }

  #assemble(): MockHttpServletRequest {
    const request = new MockHttpServletRequest(this.method, this.url)
    for (const change of this.#changes) change(request)
    return request
  }

  #add(list: 'params' | 'queryParams' | 'formFields' | 'cookies', name: string, values: Text[]): this {
    const pairs = textsOf(name, values).map((value): Pair => [name, value])
    return this.change((request) => {
      request[list].push(...pairs)
      if (list === 'queryParams') request.params.push(...pairs)
    })
  }

  #addAll(list: 'params' | 'queryParams' | 'formFields', fields: Fields): this {
    for (const [name, values] of entriesOf(fields)) this.#add(list, name, [values].flat())
    return this
  }
}

/** What `multipart` gives. */
export class MockMultipartHttpServletRequestBuilder extends MockHttpServletRequestBuilder {
  constructor(method: string, url: string) {
    super(method, url)
    this.change((request) => (request.parts = []))
  }

  file(file: MockMultipartFile): this
  file(name: string, content: Uint8Array | string): this
  file(file: MockMultipartFile | string, content?: Uint8Array | string): this {
    const upload = typeof file === 'string' ? new MockMultipartFile(file, content) : file
    return this.part(new MockPart(upload.name, upload.originalFilename, upload.content, upload.contentType))
  }

  part(...parts: MockPart[]): this {
    return this.change((request) => request.parts?.push(...parts))
  }
}

function entriesOf<T>(named: Named<T>): Iterable<[string, T]> {
  return Symbol.iterator in named ? (named as ReadonlyMap<string, T>) : Object.entries(named)
}

function textsOf(name: string, values: readonly Text[]): string[] {
  if (values.length > 0 && values.every((value) => value !== undefined && typeof value !== 'object'))
    return values.map(String)
  throw misuse(
    `"${name}"`,
    'it needs one or more values, each text, a number or a boolean.',
    "For an empty one, pass ''.",
  )
}
