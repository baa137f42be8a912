import { HttpHeaders } from '../../http/index.js'
import type { Principal } from '../../web/principal/principal.js'
import type { HttpSession } from '../../web/sessions/http-session.js'
import type { MockPart } from './mock-file.js'

export type Pair = [name: string, value: string]

/** A request that is about to be performed. A `RequestPostProcessor` may change it. */
export class MockHttpServletRequest {
  readonly headers = new HttpHeaders()
  /** @internal Sent in the query, or in the body of a form that has no content. */
  params: Pair[] = []
  /** @internal Those of `params` that go in the query in any case. */
  queryParams: Pair[] = []
  /** @internal */
  formFields: Pair[] = []
  /** @internal */
  cookies: Pair[] = []
  /** @internal Present in a multipart request. */
  parts: MockPart[] | undefined
  content: Buffer | undefined
  characterEncoding: string | undefined
  contextPath: string | undefined
  secure: boolean | undefined
  remoteAddr: string | undefined
  session: HttpSession | undefined
  userPrincipal: Principal | undefined
  /** These become properties of Fastify's request. */
  readonly attributes = new Map<string, unknown>()
  /** @internal */
  readonly sessionAttributes = new Map<string, unknown>()
  /** @internal */
  readonly flashAttributes = new Map<string, unknown>()

  constructor(
    public method: string,
    /** The path and query, encoded. */
    public url: string,
  ) {}

  addHeader(name: string, value: string): void {
    this.headers.add(name, value)
  }

  /** The first value from `param`, `queryParam` or `formField`. */
  getParameter(name: string): string | undefined {
    return [...this.params, ...this.formFields].find(([key]) => key === name)?.[1]
  }

  /** In place of the values that it has. */
  setParameter(name: string, ...values: string[]): void {
    for (const list of ['params', 'queryParams', 'formFields'] as const)
      this[list] = this[list].filter(([key]) => key !== name)
    this.addParameter(name, ...values)
  }

  /** In place of the cookies that it has. */
  setCookies(...cookies: { readonly name: string; readonly value: string }[]): void {
    this.cookies = cookies.map(({ name, value }) => [name, value])
  }

  addParameter(name: string, ...values: string[]): void {
    this.params.push(...values.map((value): Pair => [name, value]))
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(name, value)
  }
}

/** Gives `request` whatever `defaults` has and it lacks, name by name. */
export function mergeDefaults(request: MockHttpServletRequest, defaults: MockHttpServletRequest): void {
  for (const [name, values] of defaults.headers)
    if (!request.headers.containsHeader(name)) request.headers.set(name, values)
  for (const key of ['params', 'queryParams', 'formFields', 'cookies'] as const) {
    const names = new Set(request[key].map(([name]) => name))
    request[key].push(...defaults[key].filter(([name]) => !names.has(name)))
  }
  for (const key of ['attributes', 'sessionAttributes', 'flashAttributes'] as const)
    for (const [name, value] of defaults[key]) if (!request[key].has(name)) request[key].set(name, value)
  request.parts?.push(...(defaults.parts ?? []))
  request.content ??= defaults.content
  request.characterEncoding ??= defaults.characterEncoding
  request.contextPath ??= defaults.contextPath
  request.secure ??= defaults.secure
  request.remoteAddr ??= defaults.remoteAddr
  request.session ??= defaults.session
  request.userPrincipal ??= defaults.userPrincipal
}
