import type { MockCookie } from '../mvc/mock-cookie.js'
import type { MockResponse } from '../result.js'
import { assertMatches, assertPresence, type Expected } from './expected.js'
import type { Wrap } from './wrap.js'

export function cookieAssertions<R>(wrap: Wrap<R, MockResponse>) {
  const part =
    <T>(label: string, read: (cookie: MockCookie) => T | undefined) =>
    (name: string, expected: Expected<T>): R =>
      wrap((response) => {
        const cookie = response.getCookie(name)
        assertPresence(`Cookie '${name}'`, cookie, true)
        assertMatches(`Cookie '${name}' ${label}`, read(cookie!), expected)
      })
  const presence = (isWanted: boolean) => (name: string) =>
    wrap((response) => assertPresence(`Cookie '${name}'`, response.getCookie(name), isWanted))
  return {
    exists: presence(true),
    doesNotExist: presence(false),
    value: part('value', ({ value }) => value),
    /** In seconds, as in the header; -1 without a `Max-Age`. */
    maxAge: part('Max-Age', ({ maxAge }) => maxAge ?? -1),
    path: part('Path', ({ path }) => path),
    domain: part('Domain', ({ domain }) => domain),
    sameSite: part('SameSite', ({ sameSite }) => sameSite),
    secure: part<boolean>('Secure', ({ secure }) => secure),
    httpOnly: part<boolean>('HttpOnly', ({ httpOnly }) => httpOnly),
    partitioned: part<boolean>('Partitioned', ({ attributes }) => attributes.has('partitioned')),
    comment: part('Comment', ({ attributes }) => attributes.get('comment')),
    version: part('Version', ({ attributes }) => Number(attributes.get('version') ?? 0)),
    attribute: (name: string, attribute: string, expected: Expected<string>): R =>
      part(attribute, ({ attributes }) => {
        const value = attributes.get(attribute.toLowerCase())
        assertPresence(`Cookie '${name}' ${attribute}`, value, true)
        return value
      })(name, expected),
  }
}

export type CookieAssertions<R> = ReturnType<typeof cookieAssertions<R>>
