export { composeDecorators, createAnnotation } from './annotation.js'
// A project that emits declarations must be able to name the type of a decorator that it exports.
export type {
  Annotation,
  BareOrCalled,
  OnClass,
  OnEmittedParameter,
  OnMethod,
  OnParameter,
  OnProperty,
} from './decorator-types.js'
