import {
  assertHolds,
  assertMatches,
  fail,
  isCondition,
  isNumeric,
  isRecord,
  type Expected,
} from './expected.js'
import { asJson } from './json/compare.js'
import { looselyEqual } from './json/filter.js'
import { parseContent } from './json/parse.js'
import type { Wrap } from './wrap.js'

/** What a path gives, where `undefined` means that it leads nowhere. */
export async function readJsonPath(content: string, expression: string): Promise<unknown> {
  const { compileJsonPath } = await import('./json/path.js')
  return compileJsonPath(expression).read(parseContent(content, `JSON path "${expression}"`))
}

function isEmpty(value: unknown): boolean {
  if (isRecord(value)) return Object.keys(value).length === 0
  return value === null || value === '' || (Array.isArray(value) && value.length === 0)
}

export interface JsonPathAssertions<R> {
  /** Expects the body to begin with this text, and reads the JSON after it. */
  prefix(prefix: string): JsonPathAssertions<R>
  /** A literal also matches a list of just that value, as a filter gives. A matcher sees the list. */
  value(expected: Expected): R
  /** There is a value other than `null`; for a filter or a wildcard, at least one. */
  exists(): R
  doesNotExist(): R
  /** As `exists`, but `null` counts. */
  hasJsonPath(): R
  doesNotHaveJsonPath(): R
  /** The value is `null`, `""`, `[]` or `{}`. */
  isEmpty(): R
  isNotEmpty(): R
  isString(): R
  isBoolean(): R
  isNumber(): R
  isArray(): R
  isMap(): R
}

export function jsonPathAssertions<R>(expression: string, wrap: Wrap<R>, prefix = ''): JsonPathAssertions<R> {
  const label = `JSON path "${expression}"`
  const check = (judge: (value: unknown, isFound: boolean) => void, allowsNoBody = false): R =>
    wrap(async ({ contentAsString: content }) => {
      const { compileJsonPath } = await import('./json/path.js')
      const path = compileJsonPath(expression)
      assertMatches('JSON prefix', content.slice(0, prefix.length), prefix)
      if (allowsNoBody && content === '') return
      const value = path.read(parseContent(content.slice(prefix.length), label))
      judge(value, value !== undefined && (path.isDefinite || !isEmpty(value)))
    })
  const that =
    (wanted: string, holds: (value: unknown, isFound: boolean) => boolean, allowsNoBody?: true) => () =>
      check((value, isFound) => assertHolds(label, value, holds(value, isFound), wanted), allowsNoBody)
  return {
    prefix: (text) => jsonPathAssertions(expression, wrap, text),
    value: (given) =>
      check((value) => {
        const expected = asJson(given)
        if (value === undefined) fail(`No value at ${label}`, value, expected)
        const takesList = Array.isArray(expected) || (isCondition(expected) && !(expected instanceof RegExp))
        if (!takesList && Array.isArray(value) && value.length === 1) assertMatches(label, value[0], expected)
        else if (isCondition(expected) || !isCoercible(value, expected)) assertMatches(label, value, expected)
      }),
    exists: that('a value', (value, isFound) => isFound && value !== null),
    doesNotExist: that('no value', (value, isFound) => !isFound || value === null, true),
    hasJsonPath: that('a value or null', (_, isFound) => isFound),
    doesNotHaveJsonPath: that('no such path', (_, isFound) => !isFound, true),
    isEmpty: that('an empty value', isEmpty),
    isNotEmpty: that('a value that is not empty', (value) => value !== undefined && !isEmpty(value)),
    isString: that('a string', (value) => typeof value === 'string'),
    isBoolean: that('a boolean', (value) => typeof value === 'boolean'),
    isNumber: that('a number', isNumeric),
    isArray: that('an array', (value, isFound) => isFound && Array.isArray(value)),
    isMap: that('an object', isRecord),
  }
}

/** Spring converts a scalar to the type of the literal before it compares. */
function isCoercible(value: unknown, expected: unknown): boolean {
  if (typeof value === 'boolean' && typeof expected === 'string') return String(value) === expected
  return typeof value !== 'object' && looselyEqual(value, expected)
}
