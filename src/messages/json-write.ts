import { types } from 'node:util'

/** As `JSON.stringify`, but a `Map` is an object, a `Set` an array, and a `bigint` keeps its digits. */
export function writeJson(value: unknown): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`
  try {
    // The native writer throws on a bigint and writes a Map or Set as `{}`, so its result shows when it won't do.
    const text = JSON.stringify(value)
    if (!text.includes('{}')) return text
  } catch {
    // The full writer meets any other fault again.
  }
  return write('', value, new Set()) ?? 'null'
}

function write(key: string, given: unknown, ancestors: Set<object>): string | undefined {
  const toJSON = (given as { toJSON?: (key: string) => unknown } | null | undefined)?.toJSON
  const value = typeof toJSON === 'function' ? toJSON.call(given, key) : given
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null || types.isBoxedPrimitive(value))
    return JSON.stringify(value)
  if (ancestors.has(value)) throw new TypeError('The value refers to itself, so it has no JSON form')
  ancestors.add(value)
  const text =
    Array.isArray(value) || value instanceof Set
      ? `[${Array.from(value as Iterable<unknown>, (item, index) => write(String(index), item, ancestors) ?? 'null').join(',')}]`
      : writeEntries(value instanceof Map ? [...value] : Object.entries(value), ancestors)
  ancestors.delete(value)
  return text
}

function writeEntries(entries: readonly [unknown, unknown][], ancestors: Set<object>): string {
  const written = entries.flatMap(([key, value]) => {
    const text = write(String(key), value, ancestors)
    return text === undefined ? [] : `${JSON.stringify(String(key))}:${text}`
  })
  return `{${written.join(',')}}`
}
