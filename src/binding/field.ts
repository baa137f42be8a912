import { defineAnnotation } from '../metadata/annotation.js'
import type { Annotation, Fits, OnEmittedProperty } from '../metadata/decorator-types.js'
import type { Infer, TypeRef } from './value-type.js'

/** Decorates a property that must be able to hold a `T`. */
export interface OnPropertyOf<T> {
  <Target, Key extends string | symbol>(
    prototype: Target,
    key: Key & Fits<T, Key extends keyof Target ? Target[Key] : unknown>,
  ): void
  <Value>(value: undefined, context: ClassFieldDecoratorContext<unknown, Value> & Fits<T, Value>): void
}

interface FieldDecorator extends OnEmittedProperty {
  (): OnEmittedProperty
  <R extends TypeRef>(type: R): OnPropertyOf<Infer<R>>
}

/** Lets a decorator that ran before `@Field` check itself against the type. */
export const WrittenTypeCheck: Annotation<(type: unknown) => void> = { annotationName: 'Field' }

/**
 * Declares a property, so that it is bound from forms, JSON and XML. Bare, it takes the type that the compiler
 * emits. A class that is defined later, or is this one, goes in a function.
 * `@Field(listOf(() => Category)) children: Category[] = []`
 */
export const Field = defineAnnotation<FieldDecorator, { readonly type?: TypeRef }>({
  name: 'Field',
  on: ['property'],
  attributes: (type?: TypeRef) => ({ type }),
  check: ({ type }, site) => type && site.recorded(WrittenTypeCheck)?.(type),
})
