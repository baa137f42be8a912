import { HeaderNames } from './header-names.js'
import { isToken, splitUnquoted } from './syntax.js'

/** Headers as a plain object, such as Fastify's `request.headers`. */
export type HeaderRecord = Readonly<Record<string, string | readonly string[] | undefined>>

// A symbol, since Fastify's error handler sends every string key of `error.headers` as a header.
const FIELDS = Symbol('fields')
const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/

/** The storage behind `HttpHeaders`: names ignore case and keep their first spelling. */
export class HeaderMap extends HeaderNames {
  private readonly [FIELDS] = new Map<string, [name: string, values: string[]]>()

  /** Starts empty, or as a copy of the given headers. */
  constructor(headers?: HeaderMap | HeaderRecord) {
    super()
    if (headers) this.addAll(headers)
  }

  /** The number of distinct names. */
  get size(): number {
    return this[FIELDS].size
  }

  isEmpty(): boolean {
    return this[FIELDS].size === 0
  }

  containsHeader(name: string): boolean {
    return this[FIELDS].has(name.toLowerCase())
  }

  /** A copy of the header's values, one for each time it was added. */
  get(name: string): string[] | undefined {
    return this[FIELDS].get(name.toLowerCase())?.[1].slice()
  }

  getFirst(name: string): string | undefined {
    return this[FIELDS].get(name.toLowerCase())?.[1][0]
  }

  /** The items of a comma-separated header, across all of its values. */
  getValuesAsList(name: string): string[] {
    return this.get(name)?.flatMap((value) => splitUnquoted(value, ',')) ?? []
  }

  /** Appends a value. Throws a `TypeError` on a line break, or anything else that a header cannot carry. */
  add(name: string, value: string): void {
    const text = checkedValue(name, value)
    const key = name.toLowerCase()
    const field = this[FIELDS].get(key)
    if (field) field[1].push(text)
    else this[FIELDS].set(key, [name, [text]])
  }

  /** Appends all of the given headers. */
  addAll(headers: HeaderMap | HeaderRecord): void {
    for (const [name, values] of headers instanceof HeaderMap ? headers : Object.entries(headers)) {
      // HTTP/2 puts `:path` and the like among a request's headers.
      if (values === undefined || name.startsWith(':')) continue
      for (const value of [values].flat()) this.add(name, value)
    }
  }

  /** Replaces the header's values; `undefined` or an empty list removes it. Throws as `add` does. */
  set(name: string, value: string | readonly string[] | undefined): void {
    const given = Array.isArray(value) ? (value as string[]) : value == null ? [] : [value as string]
    const values = given.map((each) => checkedValue(name, each))
    const key = name.toLowerCase()
    if (values.length === 0) this[FIELDS].delete(key)
    else this[FIELDS].set(key, [this[FIELDS].get(key)?.[0] ?? name, values])
  }

  /** Removes the header, and returns the values it had. */
  remove(name: string): string[] | undefined {
    const values = this.get(name)
    this[FIELDS].delete(name.toLowerCase())
    return values
  }

  clear(): void {
    this[FIELDS].clear()
  }

  headerNames(): string[] {
    return Array.from(this[FIELDS].values(), ([name]) => name)
  }

  /** A new `Map` of each header's first value. */
  toSingleValueMap(): Map<string, string> {
    return new Map(Array.from(this[FIELDS].values(), ([name, values]) => [name, values[0]!]))
  }

  toJSON(): Record<string, string[]> {
    return Object.fromEntries(this)
  }

  *[Symbol.iterator](): IterableIterator<[name: string, values: string[]]> {
    for (const [name, values] of this[FIELDS].values()) yield [name, values.slice()]
  }
}

function checkedValue(name: string, value: unknown): string {
  if (!isToken(name)) throw new TypeError(`${JSON.stringify(name)} is not a valid header name`)
  const text = typeof value === 'number' ? String(value) : value
  if (typeof text !== 'string') throw new TypeError(`The header ${name} needs a string, got ${typeof value}`)
  // The value stays out of the message: it may be a credential.
  if (UNSENDABLE.test(text)) {
    throw new TypeError(
      `The header ${name} cannot carry control characters or text beyond Latin-1. Encode the value first.`,
    )
  }
  return text
}
