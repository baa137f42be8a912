import type { TypeRef } from '../binding/value-type.js'
import type { OneOrMany } from '../support/values.js'

/** What a schema says beyond its type and constraints. None of it is enforced. */
export interface SchemaAttributes {
  /** On a class, its name among the components. */
  readonly name?: string
  readonly title?: string
  readonly description?: string
  /** The type to show in place of the declared one: `Pet`, `listOf(Pet)`, a Standard Schema. */
  readonly implementation?: TypeRef
  readonly type?: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object'
  readonly format?: string
  /** Text is read as the schema's type, so `'42'` is a number for an `int`. */
  readonly example?: unknown
  readonly defaultValue?: string
  readonly allowableValues?: readonly string[]
  readonly minimum?: number | string
  readonly maximum?: number | string
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: string
  readonly nullable?: boolean
  readonly deprecated?: boolean
  readonly hidden?: boolean
  readonly requiredMode?: 'AUTO' | 'REQUIRED' | 'NOT_REQUIRED'
  readonly accessMode?: 'AUTO' | 'READ_ONLY' | 'WRITE_ONLY' | 'READ_WRITE'
}

/** springdoc's nested `@Content`. */
export interface ContentAttributes {
  /** The mapping's own by default. */
  readonly mediaType?: string
  readonly schema?: SchemaAttributes
  readonly array?: { readonly schema: SchemaAttributes }
}

export interface ApiResponseAttributes {
  /** `'404'`, `'4XX'`, or `'default'`, which is the default. */
  readonly responseCode?: string | number
  readonly description?: string
  readonly content?: OneOrMany<ContentAttributes>
  readonly headers?: OneOrMany<{
    readonly name: string
    readonly description?: string
    readonly schema?: SchemaAttributes
  }>
}

export interface ParameterAttributes {
  /** On a method, the parameter that is described or added. */
  readonly name?: string
  /** On a method, where the parameter is sent. An added one is in the query by default. */
  readonly in?: 'query' | 'header' | 'path' | 'cookie'
  readonly description?: string
  readonly example?: unknown
  readonly required?: boolean
  readonly deprecated?: boolean
  readonly hidden?: boolean
  readonly schema?: SchemaAttributes
}

export interface OperationAttributes {
  readonly summary?: string
  readonly description?: string
  /** The method's name by default. */
  readonly operationId?: string
  readonly tags?: OneOrMany<string>
  readonly deprecated?: boolean
  readonly hidden?: boolean
  readonly parameters?: OneOrMany<ParameterAttributes>
  readonly responses?: OneOrMany<ApiResponseAttributes>
  /** Any one of these schemes, from the document's `securitySchemes`. Empty, it needs none. */
  readonly security?: OneOrMany<{ readonly name: string; readonly scopes?: OneOrMany<string> }>
}

export interface TagAttributes {
  readonly name: string
  readonly description?: string
}
