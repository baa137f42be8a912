import { MultiValueMap } from '../multi-value-map.js'
import { encodeIllegal, expandWith, variableSource } from './template.js'

/** The parts of a URI, each encoded but for its `{variables}`. */
export interface UriParts {
  scheme?: string
  userInfo?: string
  host?: string
  port?: string
  path: string
  query: (readonly [name: string, value: string | undefined])[]
  fragment?: string
}

/** A URI that `UriComponentsBuilder` has built. Its parts are always encoded. */
export class UriComponents {
  readonly #parts: Readonly<UriParts>

  constructor(parts: Readonly<UriParts>) {
    this.#parts = parts
  }

  get scheme(): string | undefined {
    return this.#parts.scheme
  }

  get host(): string | undefined {
    return this.#parts.host
  }

  get port(): number | undefined {
    return this.#parts.port === undefined ? undefined : Number(this.#parts.port)
  }

  get path(): string {
    return encodeIllegal(this.#parts.path, '?#')
  }

  get pathSegments(): string[] {
    return this.path.split('/').filter(Boolean)
  }

  get query(): string | undefined {
    const pairs = this.#parts.query.map(([name, value]) => (value === undefined ? name : `${name}=${value}`))
    return pairs.length === 0 ? undefined : encodeIllegal(pairs.join('&'), '#')
  }

  get queryParams(): MultiValueMap {
    const params = new MultiValueMap()
    for (const [name, value = ''] of this.#parts.query) params.add(encodeIllegal(name), encodeIllegal(value))
    return params
  }

  get fragment(): string | undefined {
    return this.#parts.fragment && encodeIllegal(this.#parts.fragment, '#')
  }

  /** Fills in the variables, from values in order or from one object. Each value is encoded, and stays text. */
  expand(...variables: unknown[]): UriComponents {
    const valueOf = variableSource(variables)
    const fill = <T extends string | undefined>(part: T): T => (part && expandWith(part, valueOf)) as T
    const { scheme, userInfo, host, port, path, query, fragment } = this.#parts
    return new UriComponents({
      scheme: fill(scheme),
      userInfo: fill(userInfo),
      host: fill(host),
      port: fill(port),
      path: fill(path),
      query: query.map(([name, value]) => [fill(name), fill(value)]),
      fragment: fill(fragment),
    })
  }

  /** Does nothing: there is no form that isn't encoded. */
  encode(): this {
    return this
  }

  toUriString(): string {
    const { scheme, userInfo, host, port } = this.#parts
    const { path, query, fragment } = this
    const authority =
      host === undefined ? '' : `//${userInfo ? `${userInfo}@` : ''}${host}${port ? `:${port}` : ''}`
    // Without a host, two leading slashes would make one of the first segment.
    const rooted = host === undefined ? path.replace(/^\/{2,}/, '/') : path.replace(/^(?=[^/])/, '/')
    return (
      (scheme ? `${scheme}:` : '') +
      authority +
      rooted +
      (query ? `?${query}` : '') +
      (fragment ? `#${fragment}` : '')
    )
  }

  /** A string as well, since a `URL` can't be relative. */
  toUri(): string {
    return this.toUriString()
  }

  toString(): string {
    return this.toUriString()
  }
}
