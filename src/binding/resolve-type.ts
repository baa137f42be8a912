import { inspect } from 'node:util'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { MultiValueMap } from '../http/multi-value-map.js'
import { Problem } from '../support/problem.js'
import type { Class } from '../support/values.js'
import { bigInteger, double } from './numbers.js'
import { describeClass } from './object-type.js'
import { boolean, date, factoryScalar, string, url } from './scalars.js'
import type { ContainerType, Infer, Type, TypeRef, ValueType } from './value-type.js'

export const untyped: Type = { kind: 'untyped', name: 'Object' }
export const bytes: Type = { kind: 'bytes', name: 'Buffer' }

function container(
  kind: ContainerType['kind'],
  label: string,
  ref: unknown,
): ContainerType & ValueType<never> {
  // Resolved on use: a decorator's arguments run before the classes that they name are complete.
  let element: Type | undefined
  return {
    kind,
    get element() {
      return (element ??= resolveType(ref))
    },
    get name() {
      return `${label}(${this.element.name})`
    },
  }
}

/** An array: `listOf(int)` reads `?id=1&id=2` and `?id=1,2` alike. */
export function listOf<R extends TypeRef>(element: R): ValueType<Infer<R>[]> {
  return container('list', 'listOf', element)
}

/** A `Set`, in the order that its values came in. */
export function setOf<R extends TypeRef>(element: R): ValueType<Set<Infer<R>>> {
  return container('set', 'setOf', element)
}

/** A `Map` from strings to values of one type. */
export function mapOf<R extends TypeRef>(value: R): ValueType<Map<string, Infer<R>>> {
  return container('map', 'mapOf', value)
}

const BUILT_IN = new Map<unknown, ValueType>([
  [String, string],
  [Number, double],
  [Boolean, boolean],
  [BigInt, bigInteger],
  [Date, date],
  [URL, url],
  [Buffer, bytes],
  [Uint8Array, bytes],
  [Object, untyped],
  [Map, container('map', 'mapOf', String)],
  [MultiValueMap, container('multimap', 'MultiValueMap', String)],
])

/** True for a type that is an object, and so could be taken for a decorator's attributes. */
export function isTypeObject(ref: unknown): boolean {
  return isValueType(ref) || isSchema(ref)
}

export function isValueType(ref: unknown): ref is ValueType {
  return typeof ref === 'object' && ref !== null && 'kind' in ref && 'name' in ref
}

/** True for what the compiler emits for a collection, whose element type it drops. */
export function isErasedCollection(ref: unknown): boolean {
  return ref === Array || ref === Set
}

function isSchema(ref: unknown): ref is StandardSchemaV1 {
  return ref !== null && (typeof ref === 'object' || typeof ref === 'function') && '~standard' in ref
}

export function resolveType(ref: unknown): Type {
  if (isSchema(ref)) return { kind: 'schema', name: `${ref['~standard'].vendor} schema`, schema: ref }
  // Only an arrow function has no prototype.
  if (typeof ref === 'function' && ref.prototype === undefined) return resolveType((ref as () => unknown)())
  const known = isValueType(ref) ? ref : BUILT_IN.get(ref)
  if (known) return known as Type
  if (typeof ref !== 'function' || isErasedCollection(ref)) {
    const description = `${inspect(ref, { depth: 0 })} is not a type that values can be read as.`
    throw new Problem(
      'SPRING_UNKNOWN_TYPE',
      description,
      'Write one such as String, int, enumOf(Size) or listOf(int).',
    )
  }
  const type = ref as Class
  return (
    describeClass(type, resolveType) ??
    factoryScalar(type) ?? { kind: 'opaque', name: type.name, class: type }
  )
}
