import { types } from 'node:util'
import type { Class } from '../../../support/values.js'
import { isNumeric, matches, type Expected } from '../expected.js'
import { defineMatcher } from './define.js'

type Ordered = number | bigint | string | Date

function onOrder(name: string, test: (actual: Ordered, bound: Ordered) => boolean) {
  const kindOf = (value: unknown): string =>
    isNumeric(value) ? 'number' : types.isDate(value) ? 'date' : typeof value
  return defineMatcher(
    name,
    (actual, bound: Ordered) => kindOf(actual) === kindOf(bound) && test(actual as Ordered, bound),
  )
}

function isInstance(actual: unknown, type: Class | BigIntConstructor): boolean {
  if (type === Array) return Array.isArray(actual)
  return actual != null && Object(actual) instanceof type
}

/** @example jsonPath('$.name', is('Leo')) */
export const is = defineMatcher('is', (actual, expected: Expected) => matches(actual, expected))
export const equalTo = defineMatcher('equalTo', (actual, expected: Expected) => matches(actual, expected))
export const not = defineMatcher('not', (actual, expected: Expected) => !matches(actual, expected))
export const allOf = defineMatcher('allOf', (actual, ...all: Expected[]) =>
  all.every((each) => matches(actual, each)),
)
export const anyOf = defineMatcher('anyOf', (actual, ...all: Expected[]) =>
  all.some((each) => matches(actual, each)),
)
export const oneOf = defineMatcher('oneOf', (actual, ...all: Expected[]) =>
  all.some((each) => matches(actual, each)),
)
/** Hamcrest's `in`, which is a keyword here. */
export const isIn = defineMatcher('isIn', (actual, all: Iterable<unknown>) =>
  [...all].some((each) => matches(actual, each)),
)
export const anything = defineMatcher('anything', () => true)
/** `null` or `undefined`. */
export const nullValue = defineMatcher('nullValue', (actual) => actual == null)
export const notNullValue = defineMatcher('notNullValue', (actual) => actual != null)
export const sameInstance = defineMatcher('sameInstance', (actual, other: unknown) =>
  Object.is(actual, other),
)
/** `String`, `Number`, `Boolean` and `BigInt` take primitives. */
export const instanceOf = defineMatcher('instanceOf', isInstance)
export const isA = defineMatcher('isA', isInstance)
/** @example model().attribute('pet', hasProperty('name', is('Leo'))) */
export const hasProperty = defineMatcher(
  'hasProperty',
  (actual, name: string, ...value: [expected?: Expected]) => {
    if (typeof actual !== 'object' || actual === null || !(name in actual)) return false
    return value.length === 0 || matches(Reflect.get(actual, name), value[0])
  },
)
export const hasToString = defineMatcher('hasToString', (actual, text: Expected<string>) =>
  matches(String(actual), text),
)

export const greaterThan = onOrder('greaterThan', (a, b) => a > b)
export const greaterThanOrEqualTo = onOrder('greaterThanOrEqualTo', (a, b) => a >= b)
export const lessThan = onOrder('lessThan', (a, b) => a < b)
export const lessThanOrEqualTo = onOrder('lessThanOrEqualTo', (a, b) => a <= b)
export const closeTo = defineMatcher(
  'closeTo',
  (actual, value: number, error: number) => isNumeric(actual) && Math.abs(Number(actual) - value) <= error,
)
