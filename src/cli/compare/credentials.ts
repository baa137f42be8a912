import { isUtf8 } from 'node:buffer'
import { unescape } from 'node:querystring'
import { replaceNamed } from './credential-places.js'
import { headerLines, mapHeaders, type Headers, type RawResponse, type Request } from './exchange.js'

const HIDDEN = '(redacted)'
const SECRET_NAME =
  /(pass(word|wd|phrase)|pwd|secret|token|(api|access|private|secret|subscription)[-_]?key|authorization|(^|[-_])auth|credentials?|signature|session([-_]?id)?|jwt|[cx]srf|cookie|remember-me)(%5D|\])?$/i
const JWT = /\beyJ[\w-]{8,}\.[\w-]{4,}\.[\w-]*/g
/** A shorter value turns up in other text by chance, so it is hidden only under its name. */
const SHORTEST_SECRET = 6
/** A cookie this long is taken for a credential wherever it shows, whatever its name. */
const SHORTEST_OPAQUE_COOKIE = 16
const MOST_ISSUED = 500

export interface Names {
  secret: string[]
  revealed: string[]
}

/** Hides credentials: by the name they stand under, and by value wherever a known one is echoed. */
export class Credentials {
  readonly #names: Names
  readonly #given: Set<string>
  /** The latest that a server gave out. */
  readonly #issued = new Set<string>()

  constructor(names: Names, given: Iterable<string> = []) {
    const lower = (list: string[]) => list.map((name) => name.toLowerCase())
    this.#names = { secret: lower(names.secret), revealed: lower(names.revealed) }
    this.#given = new Set(given)
  }

  /** For one side, so that what it gives out does not change how the other side is read. */
  copy(): Credentials {
    return new Credentials(this.#names, this.#given)
  }

  readonly isSecret = (name: string): boolean =>
    !this.#isRevealed(name) && (SECRET_NAME.test(name) || this.#names.secret.includes(name.toLowerCase()))

  add(value: string): void {
    for (const spelling of spellings(value)) this.#given.add(spelling)
  }

  learn({ url, headers, body, encoding }: Omit<Request, 'method'>): void {
    const content = Buffer.from(body ?? '', encoding).toString()
    for (const value of this.#find(headers, url, content)) this.add(value)
  }

  hide(text: string): string {
    const echoed = [...this.#given, ...this.#issued].filter((value) => text.includes(value))
    return echoed
      .sort((a, b) => b.length - a.length)
      .reduce(
        (rest, value) => rest.replaceAll(value, HIDDEN),
        replaceNamed(text, this.isSecret, () => HIDDEN),
      )
      .replace(JWT, HIDDEN)
  }

  hideInHeaders(headers: Headers): Headers {
    return mapHeaders(headers, (value, name) => {
      if (name !== 'set-cookie') return this.isSecret(name) ? HIDDEN : this.hide(value)
      return value.replace(/^([^=;]*=)?([^;]*)/, (pair, lead: string = '', content: string) =>
        content === '' || content === '""' || this.#isRevealed(lead.slice(0, -1)) ? pair : lead + HIDDEN,
      )
    })
  }

  hideInResponse({ status, headers, body }: RawResponse): RawResponse {
    const encoding = isUtf8(body) ? 'utf8' : 'latin1'
    const text = body.toString(encoding)
    for (const value of this.#find(headers, text).flatMap(spellings)) this.#issued.add(value)
    for (const oldest of this.#issued) if (this.#issued.size > MOST_ISSUED) this.#issued.delete(oldest)
    return { status, headers: this.hideInHeaders(headers), body: Buffer.from(this.hide(text), encoding) }
  }

  #isRevealed(name: string): boolean {
    return this.#names.revealed.includes(name.toLowerCase())
  }

  #find(headers: Headers, ...texts: string[]): string[] {
    const found: string[] = []
    for (const text of texts) replaceNamed(text, this.isSecret, (value) => (found.push(value), value))
    for (const [name, value] of headerLines(headers)) {
      if (name === 'cookie') found.push(...value.split(';').flatMap((pair) => this.#inCookie(pair)))
      else if (name === 'set-cookie') found.push(...this.#inCookie(value.split(';')[0] ?? ''))
      else if (this.isSecret(name)) found.push(...partsOfHeader(value))
    }
    return found
  }

  #inCookie(pair: string): string[] {
    const [name, value] = [pair.slice(0, pair.indexOf('=')).trim(), pair.slice(pair.indexOf('=') + 1).trim()]
    const isOpaque = value.length >= SHORTEST_OPAQUE_COOKIE && !this.#isRevealed(name)
    return isOpaque || this.isSecret(name) ? [value] : []
  }
}

function partsOfHeader(value: string): string[] {
  const [, scheme = '', token = value] = /^(\w+) +(.+)/.exec(value) ?? []
  if (scheme.toLowerCase() !== 'basic') return [token]
  const pair = Buffer.from(token, 'base64').toString()
  return [token, pair.slice(pair.indexOf(':') + 1)]
}

function spellings(value: string): string[] {
  if (value.length < SHORTEST_SECRET) return []
  return [value, unescape(value), unescape(value.replaceAll('+', ' '))].flatMap((plain) => {
    const inForm = new URLSearchParams({ v: plain }).toString().slice(2)
    return [plain, inForm, inForm.replaceAll('+', '%20'), JSON.stringify(plain).slice(1, -1)]
  })
}
