import { ErrorResponseException, response } from '../../http/exceptions/error-response.js'
import type { BindingResult } from '../binding-result.js'
import type { FieldError, MessageSourceResolvable, ObjectError } from '../field-error.js'

interface ParameterName {
  readonly parameterIndex: number
  readonly parameterName: string | undefined
}

/** 400: a body, part or form object has errors, and no `BindingResult` follows it. */
export class MethodArgumentNotValidException extends ErrorResponseException {
  // Private, so that a logger that copies an error's properties leaves the request's content out.
  readonly #parameter: ParameterName
  readonly #result: BindingResult

  constructor(parameter: ParameterName, bindingResult: BindingResult) {
    super(
      ...response(
        400,
        `Validation failed for argument [${parameter.parameterIndex}] with ${String(bindingResult)}`,
        'Invalid request content.',
      ),
    )
    this.#parameter = parameter
    this.#result = bindingResult
  }

  get parameter(): ParameterName {
    return this.#parameter
  }

  get bindingResult(): BindingResult {
    return this.#result
  }

  get allErrors(): ObjectError[] {
    return this.#result.allErrors
  }

  get fieldErrors(): FieldError[] {
    return this.#result.fieldErrors
  }

  get globalErrors(): ObjectError[] {
    return this.#result.globalErrors
  }
}

/** What is wrong with one argument. Errors inside an object are `FieldError`s. */
export interface ParameterValidationResult {
  readonly methodParameter: ParameterName
  readonly argument: unknown
  readonly resolvableErrors: readonly MessageSourceResolvable[]
}

/** 400: a handler with constraints on its parameters, or a `@Valid` collection, got invalid arguments. */
export class HandlerMethodValidationException extends ErrorResponseException {
  readonly #results: readonly ParameterValidationResult[]

  constructor(results: readonly ParameterValidationResult[]) {
    super(...response(400, '400 BAD_REQUEST "Validation failure"', 'Validation failure'))
    this.#results = results
  }

  get parameterValidationResults(): readonly ParameterValidationResult[] {
    return this.#results
  }

  get allErrors(): MessageSourceResolvable[] {
    return this.#results.flatMap(({ resolvableErrors }) => resolvableErrors)
  }
}

/** One broken constraint. Its path starts with the method and the parameter: `find.id`. */
export interface ConstraintViolation {
  readonly propertyPath: string
  readonly message: string
  readonly invalidValue: unknown
}

/** Thrown for the parameters of a `@Validated` class. As in Spring, it is a 500 unless you handle it. */
export class ConstraintViolationException extends Error {
  override readonly name = 'ConstraintViolationException'
  readonly #violations: readonly ConstraintViolation[]

  constructor(violations: readonly ConstraintViolation[]) {
    super(violations.map(({ propertyPath, message }) => `${propertyPath}: ${message}`).join(', '))
    this.#violations = violations
  }

  get constraintViolations(): readonly ConstraintViolation[] {
    return this.#violations
  }
}
