import { formatHttpDate, parseHttpDate } from '../../http/http-date.js'
import { assertMatches, assertPresence, fail, isCondition, matches, type Expected } from './expected.js'
import type { Wrap } from './wrap.js'

const label = (name: string): string => `Header '${name}'`

export function headerAssertions<R>(wrap: Wrap<R>) {
  return {
    /** The header's first value. */
    string: (name: string, expected: Expected<string>): R =>
      wrap(({ headers }) => assertMatches(label(name), headers.getFirst(name), expected)),
    /** All of its values in order, or one matcher for the list. */
    stringValues: (name: string, ...expected: (Expected<string[]> | string)[]): R =>
      wrap(({ headers }) => {
        const [first] = expected
        const isForList =
          expected.length === 1 && !(first instanceof RegExp) && (isCondition(first) || Array.isArray(first))
        assertMatches(label(name), headers.get(name) ?? [], isForList ? first : expected)
      }),
    exists: (name: string): R => wrap(({ headers }) => assertPresence(label(name), headers.get(name), true)),
    doesNotExist: (name: string): R =>
      wrap(({ headers }) => assertPresence(label(name), headers.get(name), false)),
    longValue: (name: string, expected: number | bigint): R =>
      wrap(({ headers }) => {
        const text = headers.getFirst(name)
        if (!/^[+-]?\d+$/.test(text ?? '') || !matches(BigInt(text!), expected))
          fail(label(name), text, expected)
      }),
    /** Compares to the second. */
    dateValue: (name: string, expected: Date | number): R =>
      wrap(({ headers }) => {
        const [text, wanted] = [headers.getFirst(name), formatHttpDate(expected)]
        if (parseHttpDate(text) !== parseHttpDate(wanted)) fail(label(name), text, wanted)
      }),
  }
}

export type HeaderAssertions<R> = ReturnType<typeof headerAssertions<R>>
