import type { Headers } from './exchange.js'

/** Keeps cookies by name alone: a jar serves one host. */
export class CookieJar {
  readonly #pairs = new Map<string, string>()

  addTo(headers: Headers): Headers {
    const pairs = [...this.#pairs.values(), headers.cookie ?? []].flat()
    return pairs.length === 0 ? headers : { ...headers, cookie: pairs.join('; ') }
  }

  /** As `addTo`, but a kept cookie replaces the request's own of that name, which a capture has left stale. */
  refresh(headers: Headers): Headers {
    const own = [headers.cookie ?? []].flat().flatMap((line) => line.split(/;\s*/))
    return this.addTo({
      ...headers,
      cookie: own.filter((pair) => !this.#pairs.has(pair.split('=')[0] ?? '')),
    })
  }

  takeFrom(headers: Headers): void {
    for (const line of [headers['set-cookie'] ?? []].flat()) {
      const [pair = ''] = line.split(';')
      const [name = ''] = pair.split('=')
      if (/;\s*(max-age=0\b|expires=[^;]*1970)/i.test(line)) this.#pairs.delete(name)
      else this.#pairs.set(name, pair)
    }
  }
}
