import { isSubclass } from '../support/values.js'
import { bigInteger, int64 } from './numbers.js'
import { date } from './scalars.js'
import type { Type } from './value-type.js'

/** What the compiler emits only for a type that holds nothing else. */
const EXACT: readonly unknown[] = [String, Number, Boolean, BigInt, Array]

const BY_JSON = { string: String, integer: Number, number: Number, boolean: Boolean }

/** True when no value of `type` fits what was emitted. The compiler can't tell for a private property. */
export function contradicts(type: Type, emitted: unknown): boolean {
  if (!EXACT.includes(emitted) || type.kind === 'untyped' || type.kind === 'schema') return false
  if (type.kind === 'object' || type.kind === 'opaque') return !isSubclass(type.class, emitted as never)
  if (type.kind !== 'scalar') return type.kind !== 'list' || emitted !== Array
  // A static `parse` may return anything.
  if (type.class) return false
  if ('members' in type) return emitted !== String && emitted !== Number
  if (type === int64 || type === bigInteger) return emitted !== BigInt
  return type === date || emitted !== BY_JSON[type.json]
}
