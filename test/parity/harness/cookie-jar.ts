import type { Headers } from './exchange.js'

/** Keeps cookies by name alone: a suite talks to one host. */
export class CookieJar {
  readonly #pairs = new Map<string, string>()

  addTo(headers: Headers): Headers {
    const pairs = [...this.#pairs.values(), headers.cookie ?? []].flat()
    return pairs.length === 0 ? headers : { ...headers, cookie: pairs.join('; ') }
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
