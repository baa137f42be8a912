import type { MaybePromise, Class } from '../support/values.js'
import { FieldError, fieldCodes, ObjectError, objectCodes } from './field-error.js'
import { javaTypeName, typeAt, valueAt } from './value-at.js'
import type { Type } from './value-type.js'

export { FieldError, ObjectError } from './field-error.js'

/**
 * Checks an object in code, where constraints don't reach.
 * @example
 * const petValidator: Validator<Pet> = {
 *   supports: (type) => type === Pet,
 *   validate: (pet, errors) => { if (!pet.name) errors.rejectValue('name', 'required') },
 * }
 */
export interface Validator<T = unknown> {
  supports(type: Class): boolean
  validate(target: T, errors: Errors): MaybePromise<void>
}

type Details = [defaultMessage?: string] | [args: readonly unknown[] | undefined, defaultMessage?: string]

/** What is wrong with one object. */
export class Errors<T = unknown> {
  readonly #errors: ObjectError[] = []
  readonly #nested: string[] = []
  readonly #type: Type | undefined

  constructor(target: T, objectName: string)
  /** @internal `type` describes the target, and gives each field error the code for its type. */
  constructor(target: T, objectName: string, type: Type | undefined)
  constructor(
    public target: T,
    readonly objectName: string,
    type?: Type,
  ) {
    this.#type = type
  }

  get allErrors(): ObjectError[] {
    return [...this.#errors]
  }

  get globalErrors(): ObjectError[] {
    return this.#errors.filter((error) => !(error instanceof FieldError))
  }

  get fieldErrors(): FieldError[] {
    return this.#errors.filter((error) => error instanceof FieldError)
  }

  get globalError(): ObjectError | undefined {
    return this.globalErrors[0]
  }

  get fieldError(): FieldError | undefined {
    return this.fieldErrors[0]
  }

  get errorCount(): number {
    return this.#errors.length
  }

  /** What `pushNestedPath` puts before each field name, with its final dot. */
  get nestedPath(): string {
    return this.#nested.map((path) => `${path}.`).join('')
  }

  hasErrors(): boolean {
    return this.#errors.length > 0
  }

  hasGlobalErrors(): boolean {
    return this.globalError !== undefined
  }

  hasFieldErrors(field?: string): boolean {
    return this.getFieldError(field) !== undefined
  }

  /** A final `*` stands for any ending: `address.*`. */
  getFieldErrors(field?: string): FieldError[] {
    if (field === undefined) return this.fieldErrors
    const path = this.nestedPath + field
    return this.fieldErrors.filter((error) =>
      path.endsWith('*') ? error.field.startsWith(path.slice(0, -1)) : error.field === path,
    )
  }

  getFieldError(field?: string): FieldError | undefined {
    return this.getFieldErrors(field)[0]
  }

  /** The value that was rejected, or else the field's own. */
  getFieldValue(field: string): unknown {
    const error = this.getFieldError(field)
    return error ? error.rejectedValue : valueAt(this.target, this.nestedPath + field)
  }

  /** Finds fault with the whole object: `reject('closed', 'The clinic is closed')`. */
  reject(code: string, ...details: Details): void {
    this.addError(new ObjectError(this.objectName, this.resolveMessageCodes(code), ...spread(details)))
  }

  /** Finds fault with one field: `rejectValue('name', 'duplicate', 'is already in use')`. */
  rejectValue(field: string | undefined, code: string, ...details: Details): void {
    const path = field ? this.nestedPath + field : this.nestedPath.slice(0, -1)
    if (path === '') return this.reject(code, ...details)
    const value = valueAt(this.target, path)
    this.addError(
      new FieldError(this.objectName, path, value, false, this.#codesAt(code, path), ...spread(details)),
    )
  }

  addError(error: ObjectError): void {
    this.#errors.push(error)
  }

  addAllErrors(errors: Errors): void {
    for (const error of errors.allErrors) this.addError(error)
  }

  /** Lets the validator of a nested object name its fields as its own. */
  pushNestedPath(path: string): void {
    this.#nested.push(path.replace(/\.$/, ''))
  }

  popNestedPath(): void {
    if (this.#nested.pop() === undefined) throw new Error('There is no nested path to pop')
  }

  /** The keys that a message is looked up by, the most specific first. */
  resolveMessageCodes(code: string, field?: string): string[] {
    return field ? this.#codesAt(code, this.nestedPath + field) : objectCodes(code, this.objectName)
  }

  toString(): string {
    return [`${this.errorCount} errors`, ...this.#errors].join('\n')
  }

  #codesAt(code: string, path: string): string[] {
    return fieldCodes(code, this.objectName, path, javaTypeName(typeAt(this.#type, path)))
  }
}

/**
 * The errors of binding and validating the parameter before it. A handler that takes one is called despite them.
 * @example add(@Valid @RequestBody pet: Pet, result: BindingResult) { if (result.hasErrors()) … }
 */
export class BindingResult<T = unknown> extends Errors<T> {
  /** Fields that were sent, but that the binder does not allow. */
  readonly suppressedFields: string[] = []
}

function spread([first, second]: Details): [readonly unknown[] | undefined, string | undefined] {
  return typeof first === 'string' ? [undefined, first] : [first, second]
}
