/**
 * A cookie to send, or one that a response set.
 * @example get('/').cookie(new MockCookie('theme', 'dark'))
 */
export class MockCookie {
  readonly maxAge?: number
  readonly path?: string
  readonly domain?: string
  readonly sameSite?: string
  readonly secure: boolean
  readonly httpOnly: boolean

  constructor(
    readonly name: string,
    readonly value: string,
    /** Every attribute, by lower-case name. */
    readonly attributes: ReadonlyMap<string, string> = new Map(),
  ) {
    const maxAge = attributes.get('max-age')
    this.maxAge = maxAge === undefined ? undefined : Number(maxAge)
    this.path = attributes.get('path')
    this.domain = attributes.get('domain')
    this.sameSite = attributes.get('samesite')
    this.secure = attributes.has('secure')
    this.httpOnly = attributes.has('httponly')
  }

  /** Reads the value of a `Set-Cookie` header. */
  static parse(header: string): MockCookie {
    const [[name, value] = ['', ''], ...rest] = header.split(';').map(splitPair)
    const attributes = rest.filter(([key]) => key).map(([key, text]) => [key.toLowerCase(), text] as const)
    return new MockCookie(name, value, new Map(attributes))
  }
}

function splitPair(pair: string): [string, string] {
  const [name = '', ...value] = pair.split('=')
  return [name.trim(), value.join('=').trim()]
}
