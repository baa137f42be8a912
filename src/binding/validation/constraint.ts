import { decorate, defineAnnotation, isAnnotation } from '../../metadata/annotation.js'
import type {
  Annotation,
  BareOrCalled,
  OnClass,
  OnMethod,
  OnParameter,
  OnProperty,
} from '../../metadata/decorator-types.js'
import { propertiesOf, type Annotations } from '../../metadata/reflection.js'
import { Site } from '../../metadata/site.js'
import { Problem } from '../../support/problem.js'
import type { Shape } from '../../support/shape.js'
import type { MaybePromise, OneOrMany } from '../../support/values.js'

/** A validation group. Constraints that name none are in `'Default'`. */
export type Group = string | symbol
/** Decorates a property or a parameter, as a constraint does. */
export type OnValue = OnProperty & OnParameter
export type Category = 'text' | 'number' | 'boolean' | 'time' | 'collection' | 'object'

/** What every constraint takes. */
export interface ConstraintAttributes {
  /** A template: `{min}` is an attribute, and `${validatedValue}` the value. */
  readonly message?: string
  readonly groups?: OneOrMany<Group>
}

/** True or false, or faults with their own templates, perhaps in properties of the value. */
export type Verdict = boolean | OneOrMany<{ readonly property?: string; readonly message?: string }>
export type Test = (value: never) => Verdict | PromiseLike<Verdict>

export interface Rule<A = never> {
  readonly name: string
  readonly message: string
  readonly defaults?: object
  /** Absent when it takes any. */
  readonly shape?: Shape
  readonly required?: readonly string[]
  readonly checks?: readonly Category[]
  /** The attribute that a lone value stands for. */
  readonly shorthand?: string
  compile(attributes: A): Test
}

export interface ConstraintUse {
  readonly rule: Rule
  readonly attributes: ConstraintAttributes & Readonly<Record<string, unknown>>
}

/** Every constraint is recorded under this one key. */
export const Constraints: Annotation<ConstraintUse> = { annotationName: 'Constraint' }

export function defineConstraint<Decorator, A>(rule: Rule<A>, onClass = false): Decorator {
  return defineAnnotation<Decorator, ConstraintUse['attributes']>({
    name: rule.name,
    on: onClass ? ['property', 'parameter', 'class'] : ['property', 'parameter'],
    attributes(first?: unknown, rest?: object) {
      const isLone = first !== undefined && (typeof first !== 'object' || first instanceof RegExp)
      const given = Object.entries(isLone ? { [rule.shorthand ?? 'value']: first, ...rest } : (first ?? {}))
      return { ...rule.defaults, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) }
    },
    apply: (site, attributes) => site.record(Constraints, { rule, attributes }),
  })
}

/**
 * Declares a constraint of your own, for properties, parameters and classes. `isValid` also sees absent values.
 * @example const Even = createConstraint<number>('Even', { message: 'must be even', isValid: (n) => !n || n % 2 === 0 })
 */
export function createConstraint<T, A extends object = object>(
  name: string,
  definition: {
    readonly message: string
    readonly defaults?: Partial<A>
    isValid(value: T | null | undefined, attributes: A): MaybePromise<Verdict>
  },
): BareOrCalled<OnValue & OnClass, [attributes: A & ConstraintAttributes] | []> {
  const compile = (attributes: A) => (value: T) => definition.isValid(value, attributes)
  return defineConstraint({ name, message: definition.message, defaults: definition.defaults, compile }, true)
}

/** Validates a parameter, or goes on into a property's object or elements. */
export const Valid = defineAnnotation<BareOrCalled<OnValue>>({ name: 'Valid', on: ['property', 'parameter'] })

/**
 * On a parameter, `@Valid` for some groups: `@Validated('create')`. On a class, it makes constraints on
 * parameters throw `ConstraintViolationException`. On a class or method, its groups choose those constraints.
 */
export const Validated = defineAnnotation<
  BareOrCalled<OnClass & OnMethod & OnParameter, OneOrMany<Group>[]>,
  readonly Group[]
>({
  name: 'Validated',
  on: ['class', 'method', 'parameter'],
  attributes: (...groups: OneOrMany<Group>[]) => groups.flat(),
})

/** Constrains the elements of a list or set, or a map's values. `List<@NotBlank String>` is `@Each(NotBlank)`. */
export const Each = defineAnnotation<(...constraints: [OnValue, ...OnValue[]]) => OnValue, Annotations>({
  name: 'Each',
  on: ['property', 'parameter'],
  attributes(...constraints: unknown[]) {
    if (constraints.length === 0 || !constraints.every(isAnnotation))
      throw new Problem('SPRING_BAD_CONSTRAINT', '@Each takes constraints.', 'Write it as @Each(NotBlank).')
    class Holder {}
    for (const each of constraints.toReversed()) decorate(new Site('property', Holder, 'element'), each)
    return propertiesOf(Holder)[0]?.annotations as Annotations
  },
})
