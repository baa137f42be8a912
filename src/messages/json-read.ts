import type { ScalarType, Type } from '../binding/value-type.js'
import { isPlainObject } from '../support/values.js'

type Binder = (json: unknown) => unknown

/** Checks parsed JSON against `type`, and converts it. `undefined` when JSON can't become a `type`. */
export function jsonBinder(type: Type): Binder | undefined {
  const bind = bindValue(type)
  return bind && ((json) => (json === null ? null : bind(json)))
}

function bindValue(type: Type): Binder | undefined {
  if (type.kind === 'untyped') return (json) => json
  if (type.kind === 'scalar') return (json) => bindScalar(type, json)
  if (type.kind === 'bytes')
    return (json) => (typeof json === 'string' ? Buffer.from(json, 'base64') : mismatch(type))
  if (type.kind === 'opaque' || type.kind === 'object' || type.kind === 'schema' || type.kind === 'multimap')
    return undefined
  const element = jsonBinder(type.element)
  if (element === undefined) return undefined
  if (type.kind === 'map') {
    return (json) =>
      isPlainObject(json)
        ? new Map(Object.entries(json).map(([key, value]) => [key, element(value)]))
        : mismatch(type)
  }
  const toList = (json: unknown): unknown[] => (Array.isArray(json) ? json.map(element) : mismatch(type))
  return type.kind === 'list' ? toList : (json) => new Set(toList(json))
}

function bindScalar(type: ScalarType, json: unknown): unknown {
  if (typeof json === 'string') return type.parse(json)
  if (typeof json === 'boolean') return type.parse(String(json))
  if (typeof json !== 'number') return mismatch(type)
  if (type.json !== 'integer') return type.parse(String(json))
  // Past the safe range, parsing has already rounded it.
  return Number.isSafeInteger(Math.trunc(json)) ? type.parse(String(Math.trunc(json))) : mismatch(type)
}

function mismatch(type: Type): never {
  throw new TypeError(`expected a value of type ${type.name}`)
}
