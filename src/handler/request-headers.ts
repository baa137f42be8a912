import type { IncomingMessage } from 'node:http'
import { HttpHeaders } from '../http/headers.js'
import type { Params } from '../mapping/request-facts.js'

/** A request's headers by lower-case name, with the lines of a repeated header kept apart. */
export class RequestHeaders implements Params {
  constructor(private readonly raw: IncomingMessage) {}

  has(name: string): boolean {
    return this.get(name) !== undefined
  }

  first(name: string): string | undefined {
    const value = this.get(name)
    return Array.isArray(value) ? value[0] : value
  }

  /** The value, or all of them for a repeated header. */
  get(name: string): string | string[] | undefined {
    const { headers } = this.raw
    // HTTP/2 sends the host as `:authority`.
    const value = headers[name] ?? (name === 'host' ? headers[':authority'] : undefined)
    if (typeof value !== 'string') return Array.isArray(value) ? value : undefined
    if (!value.includes(', ')) return value
    // Node joins repeated lines. A value that a hook replaced no longer equals them, and stands.
    const lines = this.raw.rawHeaders.filter(
      (_, at, all) => at % 2 === 1 && all[at - 1]?.toLowerCase() === name,
    )
    return lines.length > 1 && lines.join(', ') === value ? lines : value
  }

  toHttpHeaders(): HttpHeaders {
    const names = Object.keys(this.raw.headers).map((name) => (name === ':authority' ? 'host' : name))
    return new HttpHeaders(Object.fromEntries(names.map((name) => [name, this.get(name)])))
  }
}
