import type { ResultMatcher } from '../result.js'
import { assertMatches, assertPresence, type Expected } from './expected.js'
import type { Names } from './model.js'

/** @example andExpect(request().sessionAttribute('user', 'ann')) */
export function request() {
  const started = (expected: boolean) => (): ResultMatcher => (result) =>
    assertMatches('Async started', result.asyncStarted, expected)
  return {
    asyncStarted: started(true),
    asyncNotStarted: started(false),
    asyncResult:
      (expected: Expected): ResultMatcher =>
      (result) => {
        assertMatches('Async started', result.asyncStarted, true)
        assertMatches('Async result', result.asyncResult, expected)
      },
    /** A property of Fastify's request, or an attribute of the model that a forward carries. */
    attribute:
      (name: string, expected: Expected): ResultMatcher =>
      ({ request: { native }, response, modelAndView }) => {
        const carried = response.forwardedUrl === undefined ? undefined : modelAndView?.model.get(name)
        assertMatches(
          `Request attribute '${name}'`,
          carried ?? (native && Reflect.get(native, name)),
          expected,
        )
      },
    sessionAttribute:
      (name: string, expected: Expected): ResultMatcher =>
      ({ request: { session } }) =>
        assertMatches(`Session attribute '${name}'`, session?.getAttribute(name), expected),
    sessionAttributeDoesNotExist:
      (...names: Names): ResultMatcher =>
      ({ request: { session } }) => {
        for (const name of names)
          assertPresence(`Session attribute '${name}'`, session?.getAttribute(name), false)
      },
  }
}
