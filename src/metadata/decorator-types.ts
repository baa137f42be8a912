import type { Class } from '../support/values.js'

export type AnyMethod = (...args: never[]) => unknown

/** A decorator as the key under which its attributes, of type `T`, are found. */
export interface Annotation<T = unknown> {
  readonly annotationName: string
  /** Only for the compiler. */
  readonly '~attributes'?: T
}

/** Decorates a class. */
export interface OnClass {
  (type: Class, context?: ClassDecoratorContext): void
}

/** Decorates a method. */
export interface OnMethod {
  (prototype: object, key: string | symbol, descriptor: PropertyDescriptor): void
  (method: AnyMethod, context: ClassMethodDecoratorContext): void
}

/** Decorates a property. */
export interface OnProperty {
  (prototype: object, key: string | symbol): void
  (
    value: unknown,
    context: ClassFieldDecoratorContext | ClassGetterDecoratorContext | ClassAccessorDecoratorContext,
  ): void
}

/** Decorates a parameter that must be able to hold a `T`. With `never`, any parameter will do. */
export interface OnParameter<T = never> {
  <Target, Key extends string | symbol | undefined, Index extends number>(
    target: Target,
    key: Key,
    index: Index & Fits<T, ParameterAt<Target, Key, Index>>,
  ): void
  /** Only for the compiler. */
  readonly '~supplies'?: [T]
}

/** Decorates a parameter whose text is converted by its emitted type, which says too little of an enum or a map. */
export interface OnEmittedParameter<T = never> {
  <Target, Key extends string | symbol | undefined, Index extends number>(
    target: Target,
    key: Key,
    index: Index &
      Fits<T, ParameterAt<Target, Key, Index>> &
      NoEnum<ParameterAt<Target, Key, Index>> &
      NoTypedMap<ParameterAt<Target, Key, Index>>,
  ): void
  /** Only for the compiler. */
  readonly '~supplies'?: [T]
}

/** Decorates a parameter that is read by its emitted type, which may be that of any class or interface. */
export interface OnEmittedValue<T = never> {
  <Target, Key extends string | symbol | undefined, Index extends number>(
    target: Target,
    key: Key,
    index: Index & IfEnum<ParameterAt<Target, Key, Index>>,
  ): RefusedEnum<ParameterAt<Target, Key, Index>>
  <Target, Key extends string | symbol | undefined, Index extends number>(
    target: Target,
    key: Key,
    index: Index & Fits<T, ParameterAt<Target, Key, Index>>,
  ): void
  /** Only for the compiler. */
  readonly '~supplies'?: [T]
}

/** Decorates a property that is read by its emitted type. */
export interface OnEmittedProperty extends OnProperty {
  <Target, Key extends keyof Target>(
    prototype: Target,
    key: Key & IfEnum<Target[Key]>,
  ): RefusedEnum<Target[Key]>
}

type ErasedEnum = 'an enum is erased at run time, so write its type as enumOf(...)'

/**
 * An error, since no decorator may return a value. The compiler prints a tuple in full, and a lone literal as `string`.
 * It takes an overload of its own, so that a type parameter passes.
 */
type RefusedEnum<Declared> = [IfEnum<Declared>] extends [never] ? void : [ErasedEnum]

/** `unknown` for an enum or a union of literals, since only those make a `Record` with required keys. Else `never`. */
type IfEnum<Declared> = [NonNullable<Declared>] extends [string | number]
  ? Record<never, never> extends Record<NonNullable<Declared> & (string | number), true>
    ? never
    : unknown
  : never

type NoEnum<Declared> = [IfEnum<Declared>] extends [never] ? unknown : Record<ErasedEnum, Declared>

/** A bare `Map` holds strings, and a `MultiValueMap` lists of them. */
type NoTypedMap<Declared> = [NonNullable<Declared>] extends [Map<unknown, infer Value>]
  ? string extends Value
    ? unknown
    : [string[], 'getFirst'] extends [Value, keyof NonNullable<Declared>]
      ? unknown
      : { 'the values of a map are erased at run time, so write its type as mapOf(...)': Declared }
  : unknown

/** `unknown` when a `Given` can be assigned to a `Declared`; otherwise a type that spells out the mistake. */
export type Fits<Given, Declared> = [Given] extends [Declared]
  ? true extends Widens<Given, Declared>
    ? { 'any number would pass for a member of the enum, so write its type as enumOf(...)': Declared }
    : unknown
  : { 'the decorator gives': Given; 'but the declared type is': Declared }

/** Holds `true` where a `number` is given for a numeric enum, which the compiler itself allows. */
type Widens<Given, Declared> = Given extends number
  ? 0.5 extends Given
    ? 0.5 extends Declared
      ? false
      : true
    : false
  : Given extends readonly [infer First, ...infer Rest]
    ? Declared extends readonly [(infer DeclaredFirst)?, ...infer DeclaredRest]
      ? Widens<First, DeclaredFirst> | Widens<Rest, DeclaredRest>
      : false
    : Given extends readonly (infer Element)[] | Set<infer Element> | Map<string, infer Element>
      ? [Element] extends [number]
        ? Declared extends readonly (infer Each)[] | ReadonlySet<infer Each> | ReadonlyMap<string, infer Each>
          ? Widens<Element, Each>
          : false
        : false
      : false

type ParameterAt<Target, Key, Index extends number> = Key extends keyof Target
  ? Target[Key] extends (...args: infer Parameters) => unknown
    ? Parameters[Index]
    : unknown
  : Target extends abstract new (...args: infer Parameters) => unknown
    ? Parameters[Index]
    : unknown

/** A decorator that works bare, and called with `Args`. */
export type BareOrCalled<Decorator, Args extends unknown[] = []> = Decorator & ((...args: Args) => Decorator)
