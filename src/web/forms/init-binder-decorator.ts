import { defineAnnotation } from '../../metadata/annotation.js'
import type { OnMethod } from '../../metadata/decorator-types.js'
import type { OneOrMany } from '../../support/values.js'

interface InitBinderDecorator extends OnMethod {
  (...names: OneOrMany<string>[]): OnMethod
}

/**
 * Adjusts the `WebDataBinder` of the form objects, bodies and named values with these names, or of all of them.
 * `@InitBinder('owner') guard(binder: WebDataBinder) { binder.setDisallowedFields('id') }`
 */
export const InitBinder = defineAnnotation<InitBinderDecorator, readonly string[]>({
  name: 'InitBinder',
  on: ['method'],
  attributes: (...names: OneOrMany<string>[]) => names.flat(),
})
