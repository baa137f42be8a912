import { isValueType } from '../binding/resolve-type.js'
import type { Infer, TypeRef, ValueType } from '../binding/value-type.js'
import { defineAnnotation } from '../metadata/annotation.js'
import type {
  OnClass,
  OnEmittedProperty,
  OnEmittedValue,
  OnMethod,
  OnParameter,
  OnProperty,
} from '../metadata/decorator-types.js'
import type { Class } from '../support/values.js'

/** A class, a token, `listOf`, `setOf` or `mapOf` one of those, or `() => Class` for a class declared later. */
type Injectable<T> = Class<T> | ValueType<T> | (() => Class<T>)

export interface AutowiredAttributes<T = unknown> {
  readonly type?: Injectable<T>
  /** With `false`, a missing bean leaves the parameter or property to its default. */
  readonly required?: boolean
}

type OnInjectionPoint<T = never> = OnParameter<T> & OnProperty

type AutowiredDecorator = OnInjectionPoint &
  OnMethod & {
    (attributes?: { readonly required?: boolean; readonly type?: never }): OnInjectionPoint & OnMethod
    <T>(type: Injectable<T> | AutowiredAttributes<T>): OnInjectionPoint<T>
  }

/**
 * Injects a property or a setter's parameters, or says what a parameter is injected with.
 * @example constructor(@Autowired(CLOCK) clock: Clock, @Autowired(listOf(Rule)) rules: Rule[]) {}
 */
export const Autowired = defineAnnotation<AutowiredDecorator, AutowiredAttributes>({
  name: 'Autowired',
  on: ['property', 'parameter', 'method'],
  attributes: (given: unknown = {}) =>
    (typeof given === 'object' && !isValueType(given) ? given : { type: given }) as AutowiredAttributes,
})

/** Picks a bean by its name, or by the same `@Qualifier` on the bean: `@Qualifier('archive')`. */
export const Qualifier = defineAnnotation<(name: string) => OnInjectionPoint & OnClass & OnMethod, string>({
  name: 'Qualifier',
  on: ['class', 'method', 'property', 'parameter'],
  attributes: (name: string) => name,
})

export interface ValueAttributes {
  readonly text: string
  readonly type: unknown
}

interface ValueDecorator {
  (text: string): OnEmittedValue & OnEmittedProperty
  <R extends TypeRef>(text: string, type: R): OnInjectionPoint<Infer<R>>
}

/** Injects text with its placeholders filled in, converted to the type: `@Value('${page.size:20}', int)`. */
export const Value = defineAnnotation<ValueDecorator, ValueAttributes>({
  name: 'Value',
  on: ['property', 'parameter'],
  attributes: (text: string, type: unknown) => ({ text, type }),
})
