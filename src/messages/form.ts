import { MultiValueMap, ResponseStatusException } from '../http/index.js'
import type { Params } from '../mapping/request-facts.js'
import { DEFAULT_LIMITS } from '../support/limits.js'
import type { Decoder } from './charset.js'

/** The fields of a query or form, in order. Most requests have so few that a scan beats a map. */
export class FormFields implements Params {
  readonly names: string[] = []
  readonly values: string[] = []

  constructor(private readonly limit = DEFAULT_LIMITS.parameters) {}

  add(name: string, value: string): void {
    if (this.names.length >= this.limit)
      throw invalid(`The request has more than ${this.limit} parameters (limits.parameters)`)
    this.names.push(name)
    this.values.push(value)
  }

  addAll({ names, values }: FormFields): void {
    names.forEach((name, index) => this.add(name, values[index] as string))
  }

  has(name: string): boolean {
    return this.names.includes(name)
  }

  first(name: string): string | undefined {
    const index = this.names.indexOf(name)
    return index === -1 ? undefined : this.values[index]
  }

  /** The value, or all of them for a repeated name. */
  get(name: string): string | string[] | undefined {
    const index = this.names.indexOf(name)
    if (index === -1) return undefined
    return this.names.includes(name, index + 1)
      ? this.values.filter((_, at) => this.names[at] === name)
      : this.values[index]
  }

  /** As Fastify's `request.body` holds a form. */
  toObject(): Record<string, unknown> {
    const fields = Object.create(null) as Record<string, unknown>
    for (const [name, values] of this.toMap()) fields[name] = values.length === 1 ? values[0] : values
    return fields
  }

  toMap(): MultiValueMap {
    const map = new MultiValueMap()
    this.names.forEach((name, index) => map.add(name, this.values[index] as string))
    return map
  }
}

/** Adds the fields of `a=1&b=2` to `into`. With `decode`, the text is one character a byte, in that charset. */
export function parseForm(text: string, into: FormFields, decode?: Decoder): FormFields {
  for (let start = 0; start < text.length;) {
    const ampersand = text.indexOf('&', start)
    const end = ampersand === -1 ? text.length : ampersand
    if (end > start) {
      const pair = text.slice(start, end)
      const equals = pair.indexOf('=')
      if (equals === 0) throw invalid('A parameter has no name')
      if (equals === -1) into.add(unescape(pair, decode), '')
      else into.add(unescape(pair.slice(0, equals), decode), unescape(pair.slice(equals + 1), decode))
    }
    start = end + 1
  }
  return into
}

function unescape(text: string, decode: Decoder | undefined): string {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text
  if (decode === undefined && !spaced.includes('%')) return spaced
  try {
    if (decode === undefined) return decodeURIComponent(spaced)
    if (/%(?![\da-f]{2})/i.test(spaced)) throw new URIError('URI malformed')
    return decode(
      Buffer.from(
        spaced.replace(/%../g, (escape) => String.fromCharCode(Number.parseInt(escape.slice(1), 16))),
        'latin1',
      ),
    )
  } catch (cause) {
    throw invalid('A parameter has a malformed percent escape', cause)
  }
}

function invalid(reason: string, cause?: unknown): Error {
  return new ResponseStatusException(400, reason, cause)
}
