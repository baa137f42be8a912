import { inspect } from 'node:util'
import { show, type Matcher } from '../expected.js'

export function defineMatcher<A extends unknown[]>(
  name: string,
  test: (actual: unknown, ...args: A) => boolean,
): (...args: A) => Matcher {
  return (...args) => {
    const describe = (): string => `${name}(${args.map(show).join(', ')})`
    // `$$typeof` lets Jest and Vitest take it as one of theirs.
    return {
      $$typeof: Symbol.for('jest.asymmetricMatcher'),
      asymmetricMatch: (actual: unknown) => test(actual, ...args),
      toAsymmetricMatcher: describe,
      toString: describe,
      [inspect.custom]: describe,
    }
  }
}
