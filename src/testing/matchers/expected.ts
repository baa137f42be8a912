import { AssertionError } from 'node:assert'
import { inspect, isDeepStrictEqual, types } from 'node:util'

/** A Hamcrest matcher, or an asymmetric matcher of Jest or Vitest. */
export interface Matcher {
  asymmetricMatch(actual: unknown): boolean
}

// A method's parameter is bivariant, so `(pets: Pet[]) => …` fits where the value's type is unknown.
type Predicate<T> = { test(actual: T): boolean }['test']

/** Anything that judges a value, other than a literal. */
export type Condition<T = unknown> = Matcher | RegExp | Predicate<T>

/** A literal, a predicate, a regex to find in a string, or a matcher. Literals may hold any of these. */
export type Expected<T = unknown> =
  Condition<T> | (unknown extends T ? string | number | bigint | boolean | object | null | undefined : T)

function isMatcher(value: unknown): value is Matcher {
  return typeof (value as Partial<Matcher> | null | undefined)?.asymmetricMatch === 'function'
}

function isPredicate(value: unknown): value is Predicate<unknown> {
  // Only a class or a built-in constructor has a read-only prototype.
  return (
    typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false
  )
}

export function isCondition(value: unknown): value is Condition {
  return isMatcher(value) || types.isRegExp(value) || isPredicate(value)
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** An object with named members, from any realm: test runners make their own. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Pairs each expected item with an actual one of its own, giving up an earlier pairing where needed. */
export function pairsOff<A, E>(
  actual: readonly A[],
  expected: readonly E[],
  fits: (actual: A, expected: E) => boolean,
): boolean {
  if (actual.length !== expected.length) return false
  const partners = new Map<number, number>()
  const place = (item: number, tried: Set<number>): boolean => {
    const free = actual.findIndex((each, at) => !partners.has(at) && fits(each, expected[item] as E))
    if (free !== -1) partners.set(free, item)
    return (
      free !== -1 ||
      [...partners].some(([at, partner]) => {
        if (tried.has(at) || !fits(actual[at] as A, expected[item] as E)) return false
        if (!place(partner, tried.add(at))) return false
        partners.set(at, item)
        return true
      })
    )
  }
  return expected.every((_, item) => place(item, new Set()))
}

export function matches(actual: unknown, expected: unknown): boolean {
  return compare(actual, expected, [])
}

function compare(actual: unknown, expected: unknown, open: readonly [unknown, unknown][]): boolean {
  if (Object.is(actual, expected)) return true
  if (isMatcher(expected)) return expected.asymmetricMatch(actual)
  if (types.isRegExp(expected)) return typeof actual === 'string' && actual.search(expected) !== -1
  if (isPredicate(expected)) return verdictOf(expected, actual)
  if (actual == null || expected == null) return actual == null && expected == null
  // Loose equality compares a number with a bigint exactly.
  if (isNumeric(actual) && isNumeric(expected)) return actual == expected
  if (typeof actual !== 'object' || typeof expected !== 'object') return false
  if (open.some(([a, e]) => a === actual && e === expected)) return true
  const inner = (a: unknown, e: unknown): boolean => compare(a, e, [...open, [actual, expected]])
  if (Array.isArray(expected))
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      expected.every((item, at) => inner(actual[at], item))
    )
  if (types.isSet(expected)) return types.isSet(actual) && pairsOff([...actual], [...expected], inner)
  if (types.isMap(expected)) return types.isMap(actual) && pairsOff([...actual], [...expected], inner)
  if (!isRecord(expected) || !isRecord(actual)) return isDeepStrictEqual(actual, expected)
  const isLiteral = Object.getPrototypeOf(Object.getPrototypeOf(expected) ?? expected) === null
  if (!isLiteral) {
    if (Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) return false
    if (typeof expected.equals === 'function') return expected.equals(actual) === true
    // Its state is private, so nothing shows that the two are equal.
    if (Object.keys(expected).length === 0) return false
  }
  return [...new Set([...Object.keys(expected), ...Object.keys(actual)])].every((key) =>
    expected[key] === undefined
      ? actual[key] === undefined
      : actual[key] !== undefined && inner(actual[key], expected[key]),
  )
}

function verdictOf(predicate: Predicate<unknown>, actual: unknown): boolean {
  const verdict: unknown = predicate(actual)
  if (typeof verdict === 'boolean') return verdict
  throw new TypeError(`A predicate must return true or false, but ${show(predicate)} gave ${show(verdict)}`)
}

export function show(value: unknown): string {
  if (isPredicate(value)) return String(value)
  if (!isMatcher(value)) return inspect(value, { depth: 6, breakLength: 100 })
  const { toAsymmetricMatcher, sample } = value as { toAsymmetricMatcher?: () => string; sample?: unknown }
  if (toAsymmetricMatcher) return toAsymmetricMatcher.call(value)
  const name = (value as { toString(): string }).toString()
  return sample === undefined ? name : `${name} ${show(sample)}`
}

/** `wanted` puts the expectation in words, where `expected` is not a value to compare with. */
export function fail(
  description: string,
  actual: unknown,
  expected: unknown,
  wanted = show(expected),
): never {
  throw new AssertionError({
    message: `${description}\n  Expected: ${wanted}\n    Actual: ${show(actual)}`,
    actual,
    expected: isCondition(expected) ? wanted : expected,
    operator: 'matches',
  })
}

export function assertMatches<T>(description: string, actual: T, expected: Expected<NoInfer<T>>): void
export function assertMatches(description: string, actual: unknown, expected: unknown): void
export function assertMatches(description: string, actual: unknown, expected: unknown): void {
  if (!matches(actual, expected)) fail(description, actual, expected)
}

export function assertHolds(description: string, actual: unknown, holds: boolean, wanted: string): void {
  if (!holds) fail(description, actual, wanted, wanted)
}

export function assertPresence(description: string, actual: unknown, isWanted: boolean): void {
  assertHolds(description, actual, (actual != null) === isWanted, isWanted ? 'a value' : 'no value')
}
