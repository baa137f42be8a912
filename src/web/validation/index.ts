export { BindingResult, Errors, type Validator } from '../../binding/binding-result.js'
export { FieldError, ObjectError, type MessageSourceResolvable } from '../../binding/field-error.js'
