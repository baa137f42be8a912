export { BindingResult, Errors, type Validator } from '../../binding/binding-result.js'
export { FieldError, ObjectError, type MessageSourceResolvable } from '../../binding/field-error.js'
export {
  createConstraint,
  Each,
  Valid,
  Validated,
  type ConstraintAttributes,
  type OnValue,
} from '../../binding/validation/constraint.js'
export * from '../../binding/validation/exceptions.js'
export * from '../../binding/validation/number-constraints.js'
export * from '../../binding/validation/text-constraints.js'
export * from '../../binding/validation/time-constraints.js'
export * from '../../binding/validation/value-constraints.js'
