import { types } from 'node:util'
import { isRecord, matches, pairsOff, type Expected } from '../expected.js'
import { defineMatcher } from './define.js'

function onItems<A extends unknown[]>(name: string, test: (items: unknown[], ...args: A) => boolean) {
  return defineMatcher<A>(name, (actual, ...args) => {
    const isIterable = typeof actual === 'object' && actual !== null && Symbol.iterator in actual
    return isIterable && test([...(actual as Iterable<unknown>)], ...args)
  })
}

function onEntries<A extends unknown[]>(
  name: string,
  test: (entries: [unknown, unknown][], ...args: A) => boolean,
) {
  return defineMatcher<A>(name, (actual, ...args) =>
    types.isMap(actual)
      ? test([...actual], ...args)
      : isRecord(actual) && test(Object.entries(actual), ...args),
  )
}

const has = (items: unknown[], item: unknown): boolean => items.some((each) => matches(each, item))

/** @example jsonPath('$.pets', hasSize(greaterThan(1))) */
export const hasSize = onItems('hasSize', (items, size: Expected<number>) => matches(items.length, size))
export const iterableWithSize = hasSize
export const empty = onItems('empty', (items) => items.length === 0)
export const emptyIterable = empty
export const hasItem = onItems('hasItem', (items, item: Expected) => has(items, item))
export const hasItems = onItems('hasItems', (items, ...all: Expected[]) =>
  all.every((item) => has(items, item)),
)
export const everyItem = onItems('everyItem', (items, item: Expected) =>
  items.every((each) => matches(each, item)),
)
/** Exactly these items, in order. For one among others, use `hasItem`. */
export const contains = onItems('contains', (items, ...all: Expected[]) => matches(items, all))
/** Exactly these items. */
export const containsInAnyOrder = onItems('containsInAnyOrder', (items, ...all: Expected[]) =>
  pairsOff(items, all, matches),
)
export const containsInRelativeOrder = onItems(
  'containsInRelativeOrder',
  (items, ...all: Expected[]) =>
    items.reduce<number>(
      (next, item) => (next < all.length && matches(item, all[next]) ? next + 1 : next),
      0,
    ) === all.length,
)

export const hasKey = onEntries('hasKey', (entries, key: Expected) =>
  entries.some(([each]) => matches(each, key)),
)
export const hasValue = onEntries('hasValue', (entries, value: Expected) =>
  entries.some(([, each]) => matches(each, value)),
)
export const hasEntry = onEntries('hasEntry', (entries, key: Expected, value: Expected) =>
  has(entries, [key, value]),
)
export const aMapWithSize = onEntries('aMapWithSize', (entries, size: Expected<number>) =>
  matches(entries.length, size),
)
export const anEmptyMap = onEntries('anEmptyMap', (entries) => entries.length === 0)
