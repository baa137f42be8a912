// In the order in which Spring writes them.
const DIRECTIVES = [
  'max-age',
  'no-cache',
  'no-store',
  'must-understand',
  'must-revalidate',
  'no-transform',
  'public',
  'private',
  'proxy-revalidate',
  's-maxage',
  'stale-if-error',
  'stale-while-revalidate',
  'immutable',
] as const

type Directive = (typeof DIRECTIVES)[number]

/**
 * Builds a `Cache-Control` header. Durations are milliseconds, rounded down to whole seconds.
 *
 * @example ResponseEntity.ok().cacheControl(CacheControl.maxAge(60_000).cachePublic()).body(pet)
 */
export class CacheControl {
  private readonly directives = new Map<Directive, string>()

  private constructor() {}

  /** No directive yet, and so no header. */
  static empty(): CacheControl {
    return new CacheControl()
  }

  /** `max-age`: fresh for this long. */
  static maxAge(milliseconds: number): CacheControl {
    return new CacheControl().duration('max-age', milliseconds)
  }

  /** `no-cache`: may be stored, but is revalidated before each use. */
  static noCache(): CacheControl {
    return new CacheControl().flag('no-cache')
  }

  /** `no-store`: never stored. */
  static noStore(): CacheControl {
    return new CacheControl().flag('no-store')
  }

  /** `must-revalidate`: never used once stale. */
  mustRevalidate(): this {
    return this.flag('must-revalidate')
  }

  /** `must-understand`: stored only by caches that know the status. Follows `noStore()`. */
  mustUnderstand(): this {
    if (!this.directives.has('no-store')) {
      throw new TypeError('must-understand needs no-store. Write CacheControl.noStore().mustUnderstand().')
    }
    return this.flag('must-understand')
  }

  /** `no-transform`: proxies leave the content as it is. */
  noTransform(): this {
    return this.flag('no-transform')
  }

  /** `public`: any cache may store it. */
  cachePublic(): this {
    return this.audience('public', 'private')
  }

  /** `private`: only the user's own cache may store it. */
  cachePrivate(): this {
    return this.audience('private', 'public')
  }

  /** `proxy-revalidate`: `must-revalidate` for shared caches alone. */
  proxyRevalidate(): this {
    return this.flag('proxy-revalidate')
  }

  /** `s-maxage`: `max-age` for shared caches alone. */
  sMaxAge(milliseconds: number): this {
    return this.duration('s-maxage', milliseconds)
  }

  /** `stale-if-error`: usable for this long past its age when the server fails. */
  staleIfError(milliseconds: number): this {
    return this.duration('stale-if-error', milliseconds)
  }

  /** `stale-while-revalidate`: usable for this long past its age while a new one is fetched. */
  staleWhileRevalidate(milliseconds: number): this {
    return this.duration('stale-while-revalidate', milliseconds)
  }

  /** `immutable`: does not change while fresh. */
  immutable(): this {
    return this.flag('immutable')
  }

  /** The header's value; nothing when no directive is set. */
  get headerValue(): string | undefined {
    return this.toString() || undefined
  }

  toString(): string {
    return DIRECTIVES.flatMap((name) => this.directives.get(name) ?? []).join(', ')
  }

  private flag(name: Directive): this {
    this.directives.set(name, name)
    return this
  }

  private audience(name: Directive, opposite: Directive): this {
    if (this.directives.has(opposite)) throw new TypeError('Call cachePublic() or cachePrivate(), not both')
    return this.flag(name)
  }

  private duration(name: Directive, milliseconds: number): this {
    if (!(milliseconds >= 0 && milliseconds <= Number.MAX_SAFE_INTEGER)) {
      throw new RangeError(`${name} needs zero or more milliseconds, got ${milliseconds}`)
    }
    this.directives.set(name, `${name}=${Math.floor(milliseconds / 1000)}`)
    return this
  }
}
