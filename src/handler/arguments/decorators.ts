import { isTypeObject } from '../../binding/resolve-type.js'
import type { Infer, TypeRef } from '../../binding/value-type.js'
import { defineAnnotation } from '../../metadata/annotation.js'
import type {
  Annotation,
  BareOrCalled,
  OnEmittedValue,
  OnEmittedParameter,
  OnParameter,
} from '../../metadata/decorator-types.js'
import { isPlainObject } from '../../support/values.js'

export interface NamedValueAttributes {
  /** The parameter's own name by default. */
  readonly name?: string
  /** Another name for `name`. */
  readonly value?: string
  /** Needed wherever the compiler doesn't emit the type. */
  readonly type?: TypeRef
  /** True by default, unless there is a `defaultValue`. */
  readonly required?: boolean
  /** Text, converted as if the client had sent it. It also stands in for an empty value. */
  readonly defaultValue?: string
}

export interface MatrixVariableAttributes extends NamedValueAttributes {
  /** The path variable whose segment holds it. */
  readonly pathVar?: string
}

export interface RequestBodyAttributes {
  readonly type?: TypeRef
  readonly required?: boolean
}

/** What a decorator with these attributes gives its parameter. */
export type Supplied<A> =
  | (A extends { readonly type: infer R } ? Infer<R> : never)
  | (A extends { readonly defaultValue: string } ? never : Absent<A>)

type Absent<A> = 'required' extends keyof A ? (false extends A['required'] ? undefined : never) : never

/** Makes a misspelt attribute a compile error, which a generic parameter alone would let through. */
type Exactly<A, Known> = A & { readonly [K in Exclude<keyof A, keyof Known>]: never }

export interface NamedValueDecorator<Attributes = NamedValueAttributes> extends OnParameter {
  (name?: string): OnParameter
  <R extends TypeRef>(name: string, type: R): OnParameter<Infer<R>>
  <const A extends Attributes>(attributes: Exactly<A, Attributes>): OnParameter<Supplied<A>>
}

/** For a value that the client sends as text, which has to be converted. */
export interface TextValueDecorator<Attributes = NamedValueAttributes> extends OnEmittedParameter {
  (name?: string): OnEmittedParameter
  <R extends TypeRef>(name: string, type: R): OnParameter<Infer<R>>
  <const A extends Attributes>(
    attributes: Exactly<A, Attributes>,
  ): 'type' extends keyof A ? OnParameter<Supplied<A>> : OnEmittedParameter<Supplied<A>>
}

/** For content that is read as a body is. */
export interface PartDecorator<Attributes> extends OnEmittedValue {
  (name?: string): OnEmittedValue
  <R extends TypeRef>(name: string, type: R): OnParameter<Infer<R>>
  <const A extends Attributes>(
    attributes: Exactly<A, Attributes>,
  ): 'type' extends keyof A ? OnParameter<Supplied<A>> : OnEmittedValue<Supplied<A>>
}

export interface BodyDecorator extends OnEmittedValue {
  (): OnEmittedValue
  <R extends TypeRef>(type: R): OnParameter<Infer<R>>
  <const A extends RequestBodyAttributes>(
    attributes: Exactly<A, RequestBodyAttributes>,
  ): 'type' extends keyof A ? OnParameter<Supplied<A>> : OnEmittedValue<Supplied<A>>
}

export function namedValueDecorator<A = NamedValueAttributes>(
  name: string,
): NamedValueDecorator<A> & Annotation<A> {
  return defineAnnotation({
    name,
    on: ['parameter'],
    attributes: (first?: string | A, type?: TypeRef) =>
      (isPlainObject(first) ? first : { name: first, type }) as A,
  })
}

function textValueDecorator<A = NamedValueAttributes>(name: string): TextValueDecorator<A> & Annotation<A> {
  return namedValueDecorator<A>(name) as TextValueDecorator<A> & Annotation<A>
}

/** A variable of the path: `@PathVariable('id', int) id: number`. An unnamed `Map` gets them all. */
export const PathVariable = textValueDecorator('PathVariable')

/** A field of the query or form: `@RequestParam({ type: int, defaultValue: '20' }) size: number`. */
export const RequestParam = textValueDecorator('RequestParam')

/** A header: `@RequestHeader('X-Tags', listOf(String)) tags: string[]`. */
export const RequestHeader = textValueDecorator('RequestHeader')

/** A cookie: `@CookieValue('theme') theme: string`. */
export const CookieValue = textValueDecorator('CookieValue')

/** A `;name=value` of a path segment: `@MatrixVariable({ name: 'q', pathVar: 'pet' }) q: number`. */
export const MatrixVariable = textValueDecorator<MatrixVariableAttributes>('MatrixVariable')

/** A property that a hook set on Fastify's request: `@RequestAttribute('user') user: User`. */
export const RequestAttribute = namedValueDecorator('RequestAttribute')

/** The body, read as its Content-Type says: `@RequestBody pet: Pet`, `@RequestBody(listOf(int)) ids: number[]`. */
export const RequestBody = defineAnnotation<BodyDecorator, RequestBodyAttributes>({
  name: 'RequestBody',
  on: ['parameter'],
  attributes: (given?: TypeRef | RequestBodyAttributes) =>
    (isPlainObject(given) && !isTypeObject(given) ? given : { type: given }) as RequestBodyAttributes,
})

/** Fastify's request: `@Req request: FastifyRequest`. */
export const Req = defineAnnotation<BareOrCalled<OnParameter>>({ name: 'Req', on: ['parameter'] })

/** Fastify's reply. The handler may set headers on it and return a value, or send it itself. */
export const Res = defineAnnotation<BareOrCalled<OnParameter>>({ name: 'Res', on: ['parameter'] })
