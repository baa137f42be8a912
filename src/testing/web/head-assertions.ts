import { ContentDisposition, type CacheControl } from '../../http/index.js'
import { contentAssertions } from '../matchers/content.js'
import { cookieAssertions } from '../matchers/cookie.js'
import { assertMatches, isCondition, type Expected } from '../matchers/expected.js'
import { headerAssertions } from '../matchers/header.js'
import { statusAssertions } from '../matchers/status.js'
import type { Wrap } from '../matchers/wrap.js'
import type { MockResponse } from '../result.js'

// MockMvc's assertions, with the names that WebTestClient has for them.

/** `value` takes a matcher or a consumer in Java. So a function may assert and return nothing. */
export type Judge<T> = Expected<T> | { judge(actual: T): void }['judge']

export function judged<T>(judge: Judge<T>): Expected<T> {
  if (typeof judge !== 'function' || !isCondition(judge)) return judge as Expected<T>
  const holds = (actual: T): boolean => {
    const verdict = (judge as (actual: T) => unknown)(actual)
    // Vitest's and Chai's assertions return themselves. Any other value that is no boolean gets refused.
    const hasAsserted = verdict === undefined || '__flags' in Object(verdict)
    return hasAsserted || (verdict as boolean)
  }
  return Object.assign(holds, { toString: () => String(judge) })
}

export function statusChecks<R>(wrap: Wrap<R, MockResponse>) {
  const shared = statusAssertions(wrap)
  return {
    ...shared,
    isEqualTo: (status: number): R => shared.is(status),
    value: (judge: Judge<number>): R => shared.is(judged(judge)),
  }
}

export function headerChecks<R>(wrap: Wrap<R, MockResponse>) {
  const { string, stringValues, exists, doesNotExist, longValue, dateValue } = headerAssertions<R>(wrap)
  const { contentType, contentTypeCompatibleWith } = contentAssertions<R>(wrap)
  return {
    exists,
    doesNotExist,
    contentType,
    contentTypeCompatibleWith,
    valueEquals: (name: string, ...values: (string | number | bigint)[]): R =>
      values.length === 1 && typeof values[0] !== 'string'
        ? longValue(name, values[0]!)
        : stringValues(name, values.map(String)),
    valueEqualsDate: dateValue,
    /** The pattern covers the whole of the first value. */
    valueMatches: (name: string, pattern: string | RegExp): R => string(name, whole(pattern)),
    valuesMatch: (name: string, ...patterns: (string | RegExp)[]): R =>
      wrap(({ headers }) => assertMatches(`Header '${name}'`, headers.get(name), patterns.map(whole))),
    value: (name: string, judge: Judge<string>): R => string(name, judged(judge)),
    values: (name: string, judge: Judge<string[]>): R => stringValues(name, judged(judge)),
    cacheControl: (expected: CacheControl | string): R =>
      String(expected) === '' ? doesNotExist('Cache-Control') : string('Cache-Control', String(expected)),
    contentDisposition: (expected: ContentDisposition | string): R =>
      wrap(({ headers }) => {
        const wanted = typeof expected === 'string' ? ContentDisposition.parse(expected) : expected
        assertMatches('Content disposition', headers.contentDisposition?.toString(), String(wanted))
      }),
    contentLength: (length: number): R => longValue('Content-Length', length),
    expires: (time: Date | number): R => dateValue('Expires', time),
    lastModified: (time: Date | number): R => dateValue('Last-Modified', time),
    location: (expected: Expected<string>): R => string('Location', expected),
  }
}

export function cookieChecks<R>(wrap: Wrap<R, MockResponse>) {
  const shared = cookieAssertions(wrap)
  return {
    ...shared,
    valueEquals: (name: string, value: string): R => shared.value(name, value),
    value: (name: string, judge: Judge<string>): R => shared.value(name, judged(judge)),
  }
}

function whole(pattern: string | RegExp): RegExp {
  const { source, flags } = new RegExp(pattern)
  return new RegExp(`^(?:${source})$`, flags)
}
