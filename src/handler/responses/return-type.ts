import type { Annotation } from '../../metadata/decorator-types.js'
import type { Class } from '../../support/values.js'
import type { HandlerMethod } from '../handler-method.js'

/** What a method returns: Spring's `MethodParameter` for a return value. */
export interface MethodReturnType {
  readonly method: HandlerMethod
  /** For a return value handler, the class of the value. Advice, which serves every value of a method, gets none. */
  readonly parameterType: Class | undefined
  getMethodAnnotation<T>(annotation: Annotation<T>): T | undefined
  hasMethodAnnotation(annotation: Annotation): boolean
}

export function returnTypeOf(method: HandlerMethod, parameterType?: Class): MethodReturnType {
  return {
    method,
    parameterType,
    getMethodAnnotation: (annotation) => method.getMethodAnnotation(annotation),
    hasMethodAnnotation: (annotation) => method.hasMethodAnnotation(annotation),
  }
}
