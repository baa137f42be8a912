import type { CacheControl } from './cache-control.js'
import type { HeaderRecord } from './header-map.js'
import { HttpHeaders } from './headers.js'

/** The chained calls that the builders of `ResponseEntity` have in common. */
export abstract class HeaderSetters {
  /** @internal */
  protected readonly collected = new HttpHeaders()

  /** Appends values to a header. */
  header(name: string, ...values: string[]): this {
    for (const value of values) this.collected.add(name, value)
    return this
  }

  /** Copies the given headers over any of the same name, or lets a function edit the headers so far. */
  headers(headers: HttpHeaders | HeaderRecord | ((headers: HttpHeaders) => void) | undefined): this {
    if (typeof headers === 'function') headers(this.collected)
    else for (const [name, values] of new HttpHeaders(headers)) this.collected.set(name, values)
    return this
  }

  /** Sets `Allow`. */
  allow(...methods: string[]): this {
    this.collected.allow = [...new Set(methods)]
    return this
  }

  /** Sets `ETag`, adding quotes where they are missing. A GET that already has this tag gets 304. */
  eTag(tag: string | undefined): this {
    this.collected.eTag = tag
    return this
  }

  /** Sets `Last-Modified`, from a `Date` or milliseconds since the epoch. */
  lastModified(time: Date | number): this {
    this.collected.lastModified = time
    return this
  }

  /** Sets `Location`, percent-encoding what a URI may not hold. */
  location(uri: string | URL): this {
    this.collected.location = uri
    return this
  }

  /** Sets `Cache-Control`. */
  cacheControl(cacheControl: CacheControl): this {
    this.collected.cacheControl = cacheControl
    return this
  }

  /** Sets `Vary`. */
  varyBy(...requestHeaders: string[]): this {
    this.collected.vary = requestHeaders
    return this
  }
}
