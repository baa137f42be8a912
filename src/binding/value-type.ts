import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Annotations } from '../metadata/reflection.js'
import type { MultiValueMap } from '../http/multi-value-map.js'
import type { Class } from '../support/values.js'

/** A type that exists at run time, such as `int` or `listOf(uuid)`, for values of type `T`. */
export interface ValueType<T = unknown> {
  readonly kind: string
  /** As shown in messages. */
  readonly name: string
  /** Only for the compiler. */
  readonly '~value'?: [T]
}

/** Anything that can be written where a type is asked for. */
export type TypeRef = StandardSchemaV1 | (() => unknown) | ValueType | Class | BigIntConstructor | TextFactory

/** A class that makes its values from text. Its constructor may be private. */
type TextFactory<T = unknown> =
  | { parse(text: string): T }
  | { from(text: string): T }
  | { of(text: string): T }
  | { readonly prototype: object; valueOf(text: string): T }

/** The type of the values that a `TypeRef` gives. */
export type Infer<R> = R extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<R>
  : R extends Class | BigIntConstructor
    ? InferPlain<R>
    : R extends () => infer Deferred
      ? Infer<Deferred>
      : InferPlain<R>

type InferPlain<R> = R extends { readonly kind: string; readonly '~value'?: [infer T] }
  ? T
  : R extends StringConstructor
    ? string
    : R extends NumberConstructor
      ? number
      : R extends BooleanConstructor
        ? boolean
        : R extends BigIntConstructor
          ? bigint
          : R extends ObjectConstructor
            ? never
            : R extends typeof MultiValueMap
              ? MultiValueMap
              : R extends MapConstructor
                ? InferMap<R>
                : R extends BufferConstructor
                  ? Buffer
                  : R extends DateConstructor | Uint8ArrayConstructor
                    ? Instance<R>
                    : Made<R>

/** A subclass of `Map`, such as `Model`, has `Map`'s static side, but gives instances of itself. */
type InferMap<R> = Map<never, never> extends Instance<R> ? Map<string, string> : Instance<R>

/** What a class's `parse` returns, which need not be an instance of it. */
type Made<R> = R extends { parse(text: string): infer T }
  ? unknown extends T
    ? Instance<R>
    : NonNullable<T>
  : Instance<R>

type Instance<R> = R extends Class<infer T> ? T : R extends { readonly prototype: infer T } ? T : never

export interface ScalarType<T = unknown> extends ValueType<T> {
  readonly kind: 'scalar'
  /** What stands for it in JSON. */
  readonly json: 'string' | 'integer' | 'number' | 'boolean'
  /** The class of its values, where they have one of their own. */
  readonly class?: Class
  /** `undefined` for text that means "no value". Throws on anything else that it can't read. */
  parse(text: string): T | undefined
}

export interface ContainerType extends ValueType {
  readonly kind: 'list' | 'set' | 'map' | 'multimap'
  readonly element: Type
}

/** A class with decorated properties. Forms, JSON, XML and validation all work from this. */
export interface ObjectType extends ValueType {
  readonly kind: 'object'
  readonly class: Class
  readonly annotations: Annotations
  /** Those of base classes first. */
  readonly fields: readonly FieldInfo[]
  create(): Record<string, unknown>
}

export interface FieldInfo {
  readonly name: string
  readonly annotations: Annotations
  /** False when the type is neither written nor emitted. Reading `type` then throws a start-up problem. */
  readonly isKnown: boolean
  readonly type: Type
}

export interface SchemaType extends ValueType {
  readonly kind: 'schema'
  readonly schema: StandardSchemaV1
}

/** A `TypeRef` as the rest of the code sees it. */
export type Type =
  | ScalarType
  | ContainerType
  | ObjectType
  | SchemaType
  | (ValueType & { readonly kind: 'bytes' })
  /** JSON as it came. */
  | (ValueType & { readonly kind: 'untyped' })
  /** A class that says nothing of how its instances are made. */
  | (ValueType & { readonly kind: 'opaque'; readonly class: Class })

export function scalar<T>(
  name: string,
  json: ScalarType['json'],
  parse: (text: string) => T | undefined,
): ScalarType<T> {
  return { kind: 'scalar', name, json, parse }
}

export function refuse(text: string, expected: string): never {
  throw new RangeError(`${JSON.stringify(text.slice(0, 100))} is not ${expected}`)
}
