import assert from 'node:assert/strict'
import { test } from 'node:test'
import { matches } from '../../../src/testing/matchers/expected.js'
import { Matchers, type Matcher } from '../../../src/testing/matchers/index.js'

const same = {}
const TABLE: Record<keyof typeof Matchers, [args: unknown[], passing: unknown, failing: unknown]> = {
  is: [[1], 1n, '1'],
  equalTo: [[{ a: [1] }], { a: [1] }, { a: [1], b: 2 }],
  not: [[/a/], 'b', 'a'],
  allOf: [[/a/, /b/], 'ab', 'a'],
  anyOf: [[/a/, /b/], 'b', 'c'],
  oneOf: [[1, 2], 2, 3],
  isIn: [[new Set([1])], 1, 2],
  anything: [[], null, undefined],
  nullValue: [[], undefined, 0],
  notNullValue: [[], '', null],
  sameInstance: [[same], same, {}],
  instanceOf: [[String], 'a', 1],
  isA: [[Array], [], {}],
  hasProperty: [['size', 1], new Set([1]), {}],
  hasToString: [['1'], 1, 2],
  greaterThan: [[9007199254740992], 9007199254740993n, '9007199254740999'],
  greaterThanOrEqualTo: [[0], 0, null],
  lessThan: [[new Date(2)], new Date(1), new Date(2)],
  lessThanOrEqualTo: [['b'], 'b', 'c'],
  closeTo: [[1, 0.5], 1.5, 1.6],
  containsString: [['b'], 'abc', ['b']],
  containsStringIgnoringCase: [['B'], 'abc', 'ac'],
  startsWith: [['a'], 'ab', 'ba'],
  endsWith: [['a'], 'ba', 'ab'],
  equalToIgnoringCase: [['A'], 'a', 'ab'],
  equalToCompressingWhiteSpace: [['a b'], ' a\n b', 'ab'],
  stringContainsInOrder: [['a', 'b'], 'a-b', 'ba'],
  matchesPattern: [['a|ab'], 'ab', 'abc'],
  matchesRegex: [[/a/im], 'A', 'a\nb'],
  hasLength: [[1], 'a', 'ab'],
  emptyString: [[], '', null],
  blankString: [[], ' ', 'a'],
  emptyOrNullString: [[], null, ' '],
  blankOrNullString: [[], ' ', 'a'],
  hasSize: [[1], new Set([1]), 'a'],
  iterableWithSize: [[2], [1, 2], [1]],
  empty: [[], [], ''],
  emptyIterable: [[], new Set(), [1]],
  hasItem: [[2], [1, 2], [1]],
  hasItems: [[2, 1], [1, 2, 3], [1]],
  everyItem: [[/a/], ['a', 'ab'], ['a', 'b']],
  contains: [
    [1, 2],
    [1, 2],
    [2, 1],
  ],
  containsInAnyOrder: [
    [/a/, 'ab'],
    ['ab', 'a'],
    ['ab', 'b'],
  ],
  containsInRelativeOrder: [
    [1, 3],
    [1, 2, 3],
    [3, 1],
  ],
  hasKey: [['a'], { a: null }, { b: 'a' }],
  hasValue: [[1], new Map([['a', 1]]), { 1: 2 }],
  hasEntry: [['a', 1], { a: 1 }, { a: 2, b: 1 }],
  aMapWithSize: [[1], { a: 1 }, [1]],
  anEmptyMap: [[], {}, []],
}

test('the table has every matcher', () => {
  assert.deepEqual(Object.keys(TABLE).sort(), Object.keys(Matchers).sort())
})

for (const [name, [args, passing, failing]] of Object.entries(TABLE)) {
  const matcher = (Reflect.get(Matchers, name) as (...args: unknown[]) => Matcher)(...args)
  test(`${name} passes`, () => assert.ok(matches(passing, matcher)))
  // Nothing fails `anything`, so its negation stands in.
  test(`${name} fails`, () =>
    assert.ok(!matches(failing, name === 'anything' ? Matchers.not(matcher) : matcher)))
}
