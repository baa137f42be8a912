import { UriComponents, type UriParts } from './components.js'
import { encodeIllegal, encodeStrictly, mapLiterals, valueToText } from './template.js'

const URI =
  /^(?:([a-z][a-z\d+.-]*|\{\w+\}):(?=\/\/))?(?:\/\/(?:([^/?#@]*)@)?(\[[^\]]*\]|[^/?#:]*)(?::([^/?#]*))?)?((?:\{[^{}]*\}|[^?#])*)(?:\?([^#]*))?(?:#([^]*))?$/i

/** Text as one value of a query or one segment, with its `{variables}` left to be expanded. */
function asValue(value: unknown, reserved: string): string {
  return mapLiterals(valueToText(value), (literal) =>
    encodeIllegal(literal.replaceAll('%', encodeStrictly('%')), reserved),
  )
}

const asQueryValue = (value: unknown): string => asValue(value, '&=+#')

/**
 * Builds URIs from parts and templates. Whatever it is given as a value is encoded.
 * @example UriComponentsBuilder.fromPath('/pets/{id}').queryParam('q', 'a&b').buildAndExpand(7).toUriString()
 */
export class UriComponentsBuilder {
  #parts: UriParts = { path: '', query: [] }
  #endsInSegment = false

  static newInstance(): UriComponentsBuilder {
    return new UriComponentsBuilder()
  }

  static fromPath(path: string): UriComponentsBuilder {
    return new UriComponentsBuilder().path(path)
  }

  static fromUriString(uri: string): UriComponentsBuilder {
    const [, scheme, userInfo, host, port, path = '', query, fragment] = URI.exec(uri) ?? []
    const builder = new UriComponentsBuilder()
    builder.#parts = { scheme, userInfo, host, port: port || undefined, path, query: [], fragment }
    return builder.query(query)
  }

  static fromUri(uri: string | URL): UriComponentsBuilder {
    // A finished URI has no variables, whatever braces it holds.
    return UriComponentsBuilder.fromUriString(String(uri).replace(/[{}]/g, encodeStrictly))
  }

  scheme(scheme: string | undefined): this {
    return this.set({ scheme })
  }

  userInfo(userInfo: string | undefined): this {
    return this.set({ userInfo: userInfo && asValue(userInfo, '/?#@') })
  }

  host(host: string | undefined): this {
    return this.set({ host: host && (/^\[[\da-f:.]+\]$/i.test(host) ? host : asValue(host, '/?#@:')) })
  }

  port(port: number | string | undefined): this {
    return this.set({ port: port === undefined || port === -1 ? undefined : asValue(port, '/?#@:') })
  }

  /** Appends to the path as it is, adding a slash only after a `pathSegment`. */
  path(path: string): this {
    const slash = this.#endsInSegment && path !== '' ? '/' : ''
    if (slash) this.#endsInSegment = false
    return this.set({ path: (this.#parts.path + slash + path).replace(/\/{2,}/g, '/') })
  }

  /** Appends whole segments. A slash in one is encoded. */
  pathSegment(...segments: unknown[]): this {
    const added = segments.map((segment) => asValue(segment, '/?#;')).filter(Boolean)
    if (added.length > 0) this.path(`/${added.join('/')}`).#endsInSegment = true
    return this
  }

  replacePath(path: string | undefined): this {
    this.#endsInSegment = false
    return this.set({ path: '' }).path(path ?? '')
  }

  /** Appends the parameters of a query string. */
  query(query: string | undefined): this {
    for (const pair of query?.split('&').filter(Boolean) ?? []) {
      const equals = pair.indexOf('=')
      this.#parts.query.push(
        equals === -1 ? [pair, undefined] : [pair.slice(0, equals), pair.slice(equals + 1)],
      )
    }
    return this
  }

  replaceQuery(query: string | undefined): this {
    return this.set({ query: [] }).query(query)
  }

  queryParam(name: string, ...values: unknown[]): this {
    const all = values.flatMap((value): unknown[] =>
      Array.isArray(value) || value instanceof Set ? [...value] : [value],
    )
    for (const value of all.length > 0 ? all : [undefined]) {
      this.#parts.query.push([
        asQueryValue(name),
        value === undefined || value === null ? undefined : asQueryValue(value),
      ])
    }
    return this
  }

  queryParamIfPresent(name: string, value: unknown): this {
    return value === undefined || value === null ? this : this.queryParam(name, value)
  }

  queryParams(params: ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>): this {
    for (const [name, value] of params instanceof Map ? params : Object.entries(params))
      this.queryParam(name as string, value)
    return this
  }

  replaceQueryParam(name: string, ...values: unknown[]): this {
    this.set({ query: this.#parts.query.filter(([each]) => each !== asQueryValue(name)) })
    return values.length > 0 ? this.queryParam(name, ...values) : this
  }

  fragment(fragment: string | undefined): this {
    return this.set({ fragment: fragment && asValue(fragment, '#') })
  }

  /** Does nothing: templates and values are always encoded. */
  encode(): this {
    return this
  }

  cloneBuilder(): UriComponentsBuilder {
    const clone = new UriComponentsBuilder().set({ ...this.#parts, query: [...this.#parts.query] })
    clone.#endsInSegment = this.#endsInSegment
    return clone
  }

  /** With variables, the finished URI. */
  build(): UriComponents
  build(...variables: [unknown, ...unknown[]]): string
  build(...variables: unknown[]): UriComponents | string {
    const components = new UriComponents({ ...this.#parts, query: [...this.#parts.query] })
    return variables.length === 0 ? components : components.expand(...variables).toUriString()
  }

  buildAndExpand(...variables: unknown[]): UriComponents {
    return this.build().expand(...variables)
  }

  toUriString(): string {
    return this.build().toUriString()
  }

  private set(parts: Partial<UriParts>): this {
    Object.assign(this.#parts, parts)
    return this
  }
}
