import { isTypeObject } from '../../binding/resolve-type.js'
import type { Infer, TypeRef } from '../../binding/value-type.js'
import { defineAnnotation } from '../../metadata/annotation.js'
import type { OnMethod, OnParameter } from '../../metadata/decorator-types.js'
import { isPlainObject } from '../../support/values.js'

export interface ModelAttributeAttributes {
  /** The class's name with a small first letter by default. */
  readonly name?: string
  /** Another name for `name`. */
  readonly value?: string
  /** Needed wherever the compiler doesn't emit the type. */
  readonly type?: TypeRef
  /** With `false`, nothing of the request is written into the object. */
  readonly binding?: boolean
}

interface ModelAttributeDecorator extends OnParameter, OnMethod {
  (name?: string): OnParameter & OnMethod
  <R extends TypeRef>(type: R): OnParameter<Infer<R>>
  <R extends TypeRef>(name: string, type: R): OnParameter<Infer<R>>
  <R extends TypeRef>(attributes: ModelAttributeAttributes & { readonly type: R }): OnParameter<Infer<R>>
  (attributes: Omit<ModelAttributeAttributes, 'type'>): OnParameter & OnMethod
}

/**
 * A form object, bound from the query, the form, files, path variables and headers. On a method, it puts the result
 * in the model before each handler.
 * `@ModelAttribute owner: Owner`, `@ModelAttribute('owner', Owner) owner: Owner`
 */
export const ModelAttribute = defineAnnotation<ModelAttributeDecorator, ModelAttributeAttributes>({
  name: 'ModelAttribute',
  on: ['parameter', 'method'],
  attributes(first?: string | TypeRef | ModelAttributeAttributes, type?: TypeRef) {
    if (first === undefined || typeof first === 'string') return { name: first, type }
    return (
      isPlainObject(first) && !isTypeObject(first) ? first : { type: first }
    ) as ModelAttributeAttributes
  },
})
