import type { BindingResult } from '../../binding/binding-result.js'
import { FieldError, fieldName, ObjectError } from '../../binding/field-error.js'
import type { SchemaIssue } from '../../binding/validation/schemas.js'
import type { Violation } from '../../binding/validation/violation.js'
import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'

interface Fault extends SchemaIssue {
  /** The constraint's attributes, in the order of their names. */
  readonly args?: readonly unknown[]
}

export function toFault({ use, value, path, template }: Violation, exchange: Exchange, setup: Setup): Fault {
  const { attributes, rule } = use
  const names = Object.keys(attributes).filter((name) => name !== 'message' && name !== 'groups')
  const message = setup.constraintMessages.interpolate(
    template,
    { attributes, validatedValue: value },
    exchange,
  )
  return { path, value, message, code: rule.name, args: names.sort().map((name) => attributes[name]) }
}

export function addFaults(result: BindingResult, faults: readonly Fault[]): void {
  const { objectName } = result
  // A field that could not be bound has its error already.
  const unbound = new Set(
    result.fieldErrors.filter((error) => error.bindingFailure).map(({ field }) => field),
  )
  for (const { path, code, value, message, args = [] } of faults) {
    if (unbound.has(path)) continue
    const details = [
      result.resolveMessageCodes(code, path),
      [fieldName(objectName, path), ...args],
      message,
    ] as const
    result.addError(
      path === ''
        ? new ObjectError(objectName, ...details)
        : new FieldError(objectName, path, value, false, ...details),
    )
  }
}
