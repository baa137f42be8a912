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

/** Decorates a parameter whose value is converted by its emitted type. That of an enum is a plain string or number. */
export interface OnEmittedParameter<T = never> {
  <Target, Key extends string | symbol | undefined, Index extends number>(
    target: Target,
    key: Key,
    index: Index & Fits<T, ParameterAt<Target, Key, Index>> & NoEnum<ParameterAt<Target, Key, Index>>,
  ): void
  /** Only for the compiler. */
  readonly '~supplies'?: [T]
}

/** Only an enum or a union of literals makes a `Record` with required keys. */
type NoEnum<Declared> = [NonNullable<Declared>] extends [string | number]
  ? Record<never, never> extends Record<NonNullable<Declared> & (string | number), true>
    ? unknown
    : { 'an enum is erased at run time, so write its type as enumOf(...)': Declared }
  : unknown

/** `unknown` when a `Given` can be assigned to a `Declared`; otherwise a type that spells out the mistake. */
export type Fits<Given, Declared> = [Given] extends [Declared]
  ? unknown
  : { 'the decorator gives': Given; 'but the declared type is': Declared }

type ParameterAt<Target, Key, Index extends number> = Key extends keyof Target
  ? Target[Key] extends (...args: infer Parameters) => unknown
    ? Parameters[Index]
    : unknown
  : Target extends abstract new (...args: infer Parameters) => unknown
    ? Parameters[Index]
    : unknown

/** A decorator that works bare, and called with `Args`. */
export type BareOrCalled<Decorator, Args extends unknown[] = []> = Decorator & ((...args: Args) => Decorator)
