import { expandUri } from '../../http/uri/template.js'
import type { ResultMatcher } from '../result.js'
import { assertHolds, assertMatches, type Expected } from './expected.js'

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
  if (!pattern.endsWith('**') && pattern.endsWith('/') !== url.endsWith('/')) return false
  const source = segments(pattern).map((each) => (each === '**' ? '(?:/[^/]+)*' : `/${segmentSource(each)}`))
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
      ({ response: { [key]: url } }) =>
        assertHolds(label, url, url !== undefined && matchesAnt(pattern, url), `a match of ${pattern}`),
  }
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
  return redirectedUrl(expandUri(template, values))
}

/** @example andExpect(forwardedUrlTemplate('/pets/{id}', 7)) */
export function forwardedUrlTemplate(template: string, ...values: Value[]): ResultMatcher {
  return forwardedUrl(expandUri(template, values))
}
