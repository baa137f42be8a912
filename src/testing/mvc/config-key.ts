import { getOrCreate, isPlainObject } from '../../support/values.js'

/** Below these, an object is a bean or a mock, however plain it looks. */
const LIVE = new Set(['controllers', 'components', 'beans'])

const ids = new WeakMap<object, number>()
const symbolIds = new Map<symbol, number>()
let count = 0

/** Equal for the same configuration: data is compared by value, and classes, functions and instances by identity. */
export function configKey(options: object): string {
  return fields(options, [])
}

function fields(object: object, within: readonly object[]): string {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined)
  const keys = entries.map(
    ([name, value]) => JSON.stringify(name) + keyOf(value, LIVE.has(name), [...within, object]),
  )
  return `{${keys.sort().join()}}`
}

function keyOf(value: unknown, isLive: boolean, within: readonly object[]): string {
  if (typeof value === 'symbol') return `#${getOrCreate(symbolIds, value, () => ++count)}`
  if (Object(value) !== value) return typeof value + JSON.stringify(String(value))
  const object = value as object
  if (object instanceof URL || object instanceof RegExp) return `url${JSON.stringify(String(object))}`
  if (!within.includes(object)) {
    if (Array.isArray(object))
      return `[${object.map((each) => keyOf(each, isLive, [...within, object])).join()}]`
    if (!isLive && isPlainObject(object) && Object.values(object).every((each) => typeof each !== 'function'))
      return fields(object, within)
  }
  return `#${getOrCreate(ids, object, () => ++count)}`
}
