import type { CacheControl } from './cache-control.js'
import { parseContentType } from './accept.js'
import { quoteETag } from './conditional.js'
import { ContentDisposition } from './content-disposition.js'
import { HeaderMap } from './header-map.js'
import { formatHttpDate, parseHttpDate } from './http-date.js'
import { isConcrete } from './mime.js'
import { asciiUri } from './syntax.js'

/**
 * Request or response headers: names ignore case, and each may have several values. Java's typed getters
 * and setters are properties; an absent header reads as `undefined`, and assigning that removes it.
 *
 * @example
 * const headers = new HttpHeaders({ 'X-Total-Count': '42' })
 * headers.contentType = MediaType.TEXT_PLAIN
 */
export class HttpHeaders extends HeaderMap {
  /** A concrete media type: assigning a malformed one or a wildcard throws. */
  get contentType(): string | undefined {
    return this.getFirst('Content-Type')
  }
  set contentType(type: string | undefined) {
    if (type !== undefined && !isConcrete(parseContentType(type))) {
      throw new TypeError(`Content-Type must be a concrete media type, got ${type}`)
    }
    this.set('Content-Type', type)
  }

  get contentLength(): number | undefined {
    const length = this.getFirst('Content-Length')
    return length !== undefined && /^\d+$/.test(length) ? Number(length) : undefined
  }
  set contentLength(length: number | undefined) {
    if (length !== undefined && !(Number.isSafeInteger(length) && length >= 0)) {
      throw new RangeError(`Content-Length must be a whole number of bytes, got ${length}`)
    }
    this.set('Content-Length', length?.toString())
  }

  get contentDisposition(): ContentDisposition | undefined {
    const header = this.getFirst('Content-Disposition')
    return header ? ContentDisposition.parse(header) : undefined
  }
  set contentDisposition(disposition: ContentDisposition | string | undefined) {
    this.set('Content-Disposition', disposition?.toString())
  }

  /** What a URI may not hold, such as spaces and non-ASCII, is percent-encoded on assignment. */
  get location(): string | undefined {
    return this.getFirst('Location')
  }
  set location(uri: string | URL | undefined) {
    this.set('Location', uri === undefined ? uri : asciiUri(uri))
  }

  /** Quotes are added on assignment where they are missing. */
  get eTag(): string | undefined {
    return this.getFirst('ETag')
  }
  set eTag(tag: string | undefined) {
    this.set('ETag', tag === undefined ? tag : quoteETag(tag))
  }

  get cacheControl(): string | undefined {
    return this.get('Cache-Control')?.join(', ')
  }
  set cacheControl(value: CacheControl | string | undefined) {
    this.set('Cache-Control', typeof value === 'string' ? value : value?.headerValue)
  }

  get contentLanguage(): string | undefined {
    return this.getFirst('Content-Language')
  }
  set contentLanguage(value: string | undefined) {
    this.set('Content-Language', value)
  }

  get origin(): string | undefined {
    return this.getFirst('Origin')
  }
  set origin(value: string | undefined) {
    this.set('Origin', value)
  }

  get pragma(): string | undefined {
    return this.getFirst('Pragma')
  }
  set pragma(value: string | undefined) {
    this.set('Pragma', value)
  }

  get accept(): string[] {
    return this.getValuesAsList('Accept')
  }
  set accept(items: readonly string[] | undefined) {
    this.set('Accept', items?.join(', '))
  }

  get acceptPatch(): string[] {
    return this.getValuesAsList('Accept-Patch')
  }
  set acceptPatch(items: readonly string[] | undefined) {
    this.set('Accept-Patch', items?.join(', '))
  }

  get allow(): string[] {
    return this.getValuesAsList('Allow')
  }
  set allow(items: readonly string[] | undefined) {
    this.set('Allow', items?.join(','))
  }

  get vary(): string[] {
    return this.getValuesAsList('Vary')
  }
  set vary(items: readonly string[] | undefined) {
    this.set('Vary', items?.join(', '))
  }

  get ifMatch(): string[] {
    return this.getValuesAsList('If-Match')
  }
  set ifMatch(items: readonly string[] | undefined) {
    this.set('If-Match', items?.join(', '))
  }

  get ifNoneMatch(): string[] {
    return this.getValuesAsList('If-None-Match')
  }
  set ifNoneMatch(items: readonly string[] | undefined) {
    this.set('If-None-Match', items?.join(', '))
  }

  /** In milliseconds since the epoch. */
  get lastModified(): number | undefined {
    return this.getFirstDate('Last-Modified')
  }
  set lastModified(time: Date | number | undefined) {
    this.setDate('Last-Modified', time)
  }

  /** In milliseconds since the epoch. */
  get date(): number | undefined {
    return this.getFirstDate('Date')
  }
  set date(time: Date | number | undefined) {
    this.setDate('Date', time)
  }

  /** In milliseconds since the epoch. */
  get expires(): number | undefined {
    return this.getFirstDate('Expires')
  }
  set expires(time: Date | number | undefined) {
    this.setDate('Expires', time)
  }

  /** In milliseconds since the epoch. */
  get ifModifiedSince(): number | undefined {
    return this.getFirstDate('If-Modified-Since')
  }
  set ifModifiedSince(time: Date | number | undefined) {
    this.setDate('If-Modified-Since', time)
  }

  /** In milliseconds since the epoch. */
  get ifUnmodifiedSince(): number | undefined {
    return this.getFirstDate('If-Unmodified-Since')
  }
  set ifUnmodifiedSince(time: Date | number | undefined) {
    this.setDate('If-Unmodified-Since', time)
  }

  /** A date header in milliseconds since the epoch; nothing if it is absent or not a date. */
  getFirstDate(name: string): number | undefined {
    return parseHttpDate(this.getFirst(name))
  }

  /** Sets a header to a time, in HTTP's date format. */
  setDate(name: string, time: Date | number | undefined): void {
    this.set(name, time === undefined ? time : formatHttpDate(time))
  }

  /** Sets `Authorization: Bearer <token>`. */
  setBearerAuth(token: string): void {
    this.set('Authorization', `Bearer ${token}`)
  }

  /** Sets `Authorization: Basic …`, from a name and a password or from credentials already in Base64. */
  setBasicAuth(encodedCredentials: string): void
  setBasicAuth(username: string, password: string, charset?: 'ISO-8859-1' | 'UTF-8'): void
  setBasicAuth(first: string, password?: string, charset = 'ISO-8859-1'): void {
    this.set(
      'Authorization',
      `Basic ${password === undefined ? first : encodeCredentials(first, password, charset)}`,
    )
  }
}

function encodeCredentials(username: string, password: string, charset: string): string {
  if (username.includes(':')) throw new TypeError('A Basic user name cannot contain a colon')
  const credentials = `${username}:${password}`
  if (charset !== 'UTF-8' && /[\u0100-\uffff]/.test(credentials)) {
    throw new TypeError("The credentials go beyond ISO-8859-1. Pass 'UTF-8' as the third argument.")
  }
  return Buffer.from(credentials, charset === 'UTF-8' ? 'utf8' : 'latin1').toString('base64')
}
