import { types } from 'node:util'
import { describeClass } from '../../binding/object-type.js'
import { resolveType } from '../../binding/resolve-type.js'
import type { ObjectType } from '../../binding/value-type.js'
import { classOf, getOrCreate } from '../../support/values.js'
import { clockWriter } from './dates.js'
import type { JsonSettings } from './settings.js'
import { classWriter, type Writers } from './write-class.js'
import { deeper, MAX_WRITE_DEPTH, quote, writeEntries, writeItems, type ClassWriter } from './writing.js'

/**
 * Writes as `JSON.stringify`, but a described class follows its annotations, a `Map` is an object, a `Set` an
 * array, and a `bigint` keeps its digits.
 */
export function createJsonWriter(settings: JsonSettings = {}): (value: unknown) => string {
  const byType = new WeakMap<ObjectType, ClassWriter>()
  const byPrototype = new WeakMap<object, ClassWriter | null>()
  const writers: Writers = {
    settings,
    any: (value, depth) => write(value, depth, ''),
    ofClass: (type) => byType.get(type) ?? getOrCreate(byType, type, () => classWriter(type, writers)),
  }
  let lastClass: unknown
  let lastWriter: ClassWriter | null = null

  /** `null` unless `value` is of a class that has a writer of its own here. */
  function describedWriter(value: object): ClassWriter | null {
    // `getPrototypeOf` is a call into V8's runtime, which a list would pay for each item.
    if (value.constructor === lastClass && !('toJSON' in value)) return lastWriter
    const prototype = Object.getPrototypeOf(value) as object | null
    if (prototype === null || prototype === Object.prototype) return null
    const writer = getOrCreate(byPrototype, prototype, () => {
      const owner = classOf(value)
      if (typeof owner !== 'function') return null
      if ('toJSON' in prototype) return clockWriter(owner) ?? null
      const type = describeClass(owner, resolveType)
      return type ? writers.ofClass(type) : null
    })
    if (!('toJSON' in prototype)) {
      lastClass = prototype.constructor
      lastWriter = writer
    }
    return writer
  }

  /** `key` is for `toJSON`, and is `undefined` for the value that it gave. */
  function write(value: unknown, depth: number, key: string | number | undefined): string | undefined {
    if (typeof value === 'string') return quote(value)
    if (typeof value === 'bigint') return String(value)
    if (typeof value !== 'object' || value === null) return JSON.stringify(value)
    const described = describedWriter(value)
    if (described) return described(value, deeper(depth), '')
    const { toJSON } = value as { toJSON?: (key: string) => unknown }
    if (typeof toJSON === 'function' && key !== undefined)
      return write(toJSON.call(value, String(key)), depth, undefined)
    if (Array.isArray(value)) return writeArray(value, deeper(depth))
    if (value instanceof Set) return writeItems(value, writers.any, depth)
    if (value instanceof Map) return writeEntries(value, writers.any, depth)
    return types.isBoxedPrimitive(value) ? JSON.stringify(value) : writeObject(value, deeper(depth))
  }

  function writeArray(items: readonly unknown[], depth: number): string {
    let text = '['
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      const described = typeof item === 'object' && item !== null ? describedWriter(item) : null
      if (index > 0) text += ','
      text = described
        ? described(item as object, deeper(depth), text)
        : text + (write(item, depth, index) ?? 'null')
    }
    return text + ']'
  }

  function writeObject(object: object, depth: number): string {
    let text = ''
    for (const key of Object.keys(object)) {
      const written = write((object as Record<string, unknown>)[key], depth, key)
      if (written !== undefined) text += (text === '' ? '{' : ',') + quote(key) + ':' + written
    }
    return text === '' ? '{}' : text + '}'
  }

  /** True when the native writer gives the same text. Looking costs a fraction of writing. */
  function isNative(value: unknown, depth: number): boolean {
    if (typeof value !== 'object') return typeof value !== 'bigint' && typeof value !== 'function'
    if (value === null) return true
    if (depth >= MAX_WRITE_DEPTH) return false
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) if (!isNative(value[index], depth + 1)) return false
      return true
    }
    if (value.constructor !== Object) {
      if (value instanceof Date) return true
      if (value instanceof Map || value instanceof Set || 'toJSON' in value || describedWriter(value))
        return false
    }
    for (const key in value) {
      const item = (value as Record<string, unknown>)[key]
      if (typeof item !== 'string' && typeof item !== 'number' && !isNative(item, depth + 1)) return false
    }
    return true
  }

  return (value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`
    return (isNative(value, 0) ? JSON.stringify(value) : write(value, 0, '')) ?? 'null'
  }
}
