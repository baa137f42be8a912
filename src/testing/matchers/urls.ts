import { expandUri } from '../../http/uri/template.js'
import type { ResultMatcher } from '../result.js'
import { assertHolds, assertMatches, type Expected } from './expected.js'
import { oneOf } from './hamcrest/index.js'

type Value = string | number | bigint | boolean

const WILDCARD = /\{[^/:{}]+(?::((?:[^{}]|\{[^{}]*\})+))?\}|[^]/g

function segmentSource(segment: string): string {
  return segment.replace(WILDCARD, (found, regex?: string) => {
    if (regex) return `(?:${regex})`
    if (found === '*' || found.length > 1) return '[^/]*'
    return found === '?' ? '[^/]' : found.replace(/[$()+.[\\\]^{|}]/, '\\$&')
  })
}

/** An Ant pattern, which unlike a mapping's may have `**` anywhere. Empty segments don't count. */
function matchesAnt(pattern: string, url: string): boolean {
  const segments = (text: string): string[] => text.split('/').filter(Boolean)
  if (pattern.startsWith('/') !== url.startsWith('/')) return false
  const wanted = segments(pattern)
  // A last `*` also stands for the nothing after a trailing slash.
  if (
    url.endsWith('/') &&
    wanted.at(-1) === '*' &&
    !wanted.includes('**') &&
    wanted.length === segments(url).length + 1
  )
    wanted.pop()
  else if (wanted.at(-1) !== '**' && pattern.endsWith('/') !== url.endsWith('/')) return false
  const source = wanted.map((each) => (each === '**' ? '(?:/[^/]+)*' : `/${segmentSource(each)}`))
  return new RegExp(`^${source.join('')}$`).test(
    segments(url)
      .map((each) => `/${each}`)
      .join(''),
  )
}

function urlMatchers(label: string, key: 'redirectedUrl' | 'forwardedUrl') {
  return {
    exact:
      (expected: Expected<string> | null): ResultMatcher =>
      ({ response }) =>
        assertMatches(label, response[key], expected),
    pattern:
      (pattern: string): ResultMatcher =>
      ({ response: { [key]: url } }) => {
        assertHolds(
          `${label} pattern`,
          pattern,
          /[*?]|\{.*\}/.test(pattern),
          `a wildcard, or ${key}() for one URL`,
        )
        assertHolds(label, url, url !== undefined && matchesAnt(pattern, url), `a match of ${pattern}`)
      },
  }
}

/**
 * Spring leaves a value's `/` in a path and its `+` in a query, where a redirect here escapes both.
 * Either spelling is the template's URL.
 */
function fromTemplate(template: string, values: Value[]): Expected<string> {
  const strict = expandUri(template, values)
  const loose = strict
    .replace(/^[^?#]*/, (path) => unescape(path, "/!$&'()*+,;=:@"))
    .replace(/\?[^#]*/, (query) => unescape(query, "/?!$'()*+,;:@"))
  return strict === loose ? strict : oneOf(strict, loose)
}

function unescape(text: string, characters: string): string {
  return text.replace(/%([\dA-F]{2})/g, (escape, hex: string) => {
    const character = String.fromCharCode(Number.parseInt(hex, 16))
    return characters.includes(character) ? character : escape
  })
}

const redirected = urlMatchers('Redirected URL', 'redirectedUrl')
const forwarded = urlMatchers('Forwarded URL', 'forwardedUrl')

/** @example andExpect(redirectedUrl('/pets/7')) */
export const redirectedUrl = redirected.exact
/** @example andExpect(redirectedUrlPattern('/pets/*')) */
export const redirectedUrlPattern = redirected.pattern
/** @example andExpect(forwardedUrl('/pets/7')) */
export const forwardedUrl = forwarded.exact
/** @example andExpect(forwardedUrlPattern('/pets/**')) */
export const forwardedUrlPattern = forwarded.pattern

/** @example andExpect(redirectedUrlTemplate('/pets/{id}', 7)) */
export function redirectedUrlTemplate(template: string, ...values: Value[]): ResultMatcher {
  return redirectedUrl(fromTemplate(template, values))
}

/** @example andExpect(forwardedUrlTemplate('/pets/{id}', 7)) */
export function forwardedUrlTemplate(template: string, ...values: Value[]): ResultMatcher {
  return forwardedUrl(fromTemplate(template, values))
}
