import { defineAnnotation } from '../../metadata/annotation.js'
import type { OnMethod } from '../../metadata/decorator-types.js'
import { isPlainObject, type Class, type OneOrMany } from '../../support/values.js'

export interface ExceptionHandlerAttributes {
  readonly exception?: OneOrMany<Class<Error>>
  /** Another name for `exception`. */
  readonly value?: OneOrMany<Class<Error>>
  /** Lets handlers of one error answer in different media types. */
  readonly produces?: OneOrMany<string>
}

interface ExceptionHandlerDecorator extends OnMethod {
  (...types: OneOrMany<Class<Error>>[]): OnMethod
  (attributes: ExceptionHandlerAttributes): OnMethod
}

/**
 * Answers in place of a handler that threw: `@ExceptionHandler(NotFound, Gone)`. Bare, it handles the type of
 * its error parameter. The nearest class wins, and then the same for the error's cause.
 */
export const ExceptionHandler = defineAnnotation<ExceptionHandlerDecorator, ExceptionHandlerAttributes>({
  name: 'ExceptionHandler',
  on: ['method'],
  attributes: (...given: unknown[]) =>
    isPlainObject(given[0]) ? given[0] : { exception: given.flat() as Class<Error>[] },
})
