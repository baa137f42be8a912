import { HttpStatus } from '../../http/index.js'
import type { MockResponse } from '../result.js'
import { assertHolds, assertMatches, type Expected } from './expected.js'
import type { Wrap } from './wrap.js'

type PascalCase<S> = S extends `${infer Head}_${infer Rest}`
  ? `${PascalCase<Head>}${PascalCase<Rest>}`
  : Capitalize<Lowercase<S & string>>

type NamedStatuses<R> = { [Name in keyof typeof HttpStatus as `is${PascalCase<Name>}`]: () => R }

function methodName(constant: string): string {
  return `is_${constant.toLowerCase()}`.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
}

export function statusAssertions<R>(wrap: Wrap<R, MockResponse>) {
  const is = (expected: Expected<number>): R =>
    wrap(({ status }) => assertMatches('Status', status, expected))
  const series = (digit: number) => (): R =>
    wrap(({ status }) => assertHolds('Status', status, Math.floor(status / 100) === digit, `${digit}xx`))
  const named = Object.entries(HttpStatus).map(([name, code]) => [methodName(name), () => is(code)])
  return {
    ...(Object.fromEntries(named) as NamedStatuses<R>),
    is,
    is1xxInformational: series(1),
    is2xxSuccessful: series(2),
    is3xxRedirection: series(3),
    is4xxClientError: series(4),
    is5xxServerError: series(5),
    /** The reason of a `ResponseStatusException` or `@ResponseStatus`. */
    reason: (expected: Expected<string>): R =>
      wrap(({ errorMessage }) => assertMatches('Status reason', errorMessage, expected)),
  }
}

export type StatusAssertions<R> = ReturnType<typeof statusAssertions<R>>
