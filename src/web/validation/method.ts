import { BindingResult } from '../../binding/binding-result.js'
import { fieldCodes, fieldName, ObjectError } from '../../binding/field-error.js'
import { compileValue } from '../../binding/validation/compile.js'
import { Validated } from '../../binding/validation/constraint.js'
import {
  ConstraintViolationException,
  HandlerMethodValidationException,
  type ParameterValidationResult,
} from '../../binding/validation/exceptions.js'
import { GROUPS, orDefault } from '../../binding/validation/prepare.js'
import { joinPath, settle, type Violation } from '../../binding/validation/violation.js'
import { javaTypeName } from '../../binding/value-at.js'
import type { Exchange } from '../../handler/exchange.js'
import type { Method, Parameter } from '../../handler/handler-method.js'
import type { ArgumentsCheck, Setup } from '../../handler/setup.js'
import { HttpEntity } from '../../http/index.js'
import { checkAttributes } from '../../support/shape.js'
import { andThen, type MaybePromise } from '../../support/values.js'
import { hasResult, isConstrained, isDeferred, isValidatedClass, objectNameOf } from './parameters.js'
import { addFaults, toFault } from './report.js'

type Failure = readonly [Parameter, Violation[]]

/** Checks the constraints that sit on parameters, all together. */
export function validateMethod(method: Method, setup: Setup): ArgumentsCheck | undefined {
  const parameters = method.methodParameters.filter((each) => isConstrained(each) || isDeferred(each))
  if (parameters.length === 0) return undefined
  const groups = method.findAnnotation(Validated) ?? []
  checkAttributes({ groups }, { groups: GROUPS })
  const checks = parameters.map((parameter) => {
    const place = {
      annotations: parameter.annotations,
      type: parameter.resolvedType,
      subject: String(parameter),
      cascades: isDeferred(parameter),
    }
    return { parameter, check: compileValue(place, orDefault(groups)) }
  })
  const raise = isValidatedClass(method) ? raiseViolations : raiseResults

  return (args, exchange) => {
    let failures: MaybePromise<Failure>[] | undefined
    for (const { parameter, check } of checks) {
      const argument = args[parameter.parameterIndex]
      const found = check(argument instanceof HttpEntity ? argument.body : argument, undefined)
      if (found)
        (failures ??= []).push(andThen(settle(found), (violations): Failure => [parameter, violations]))
    }
    if (!failures) return undefined
    return Promise.all(failures.map(async (each) => each)).then((settled) =>
      raise(settled, exchange, setup, args),
    )
  }
}

function nameOf({ parameterName, parameterIndex }: Parameter): string {
  return parameterName ?? `arg${parameterIndex}`
}

function raiseViolations(failures: Failure[], exchange: Exchange, setup: Setup): void {
  const all = failures.flatMap(([parameter, violations]) =>
    violations.map((violation) => ({
      propertyPath: joinPath(`${parameter.method.methodName}.${nameOf(parameter)}`, violation.path),
      message: toFault(violation, exchange, setup).message,
      invalidValue: violation.value,
    })),
  )
  if (all.length > 0) throw new ConstraintViolationException(all)
}

function raiseResults(failures: Failure[], exchange: Exchange, setup: Setup, args: unknown[]): void {
  let isHandled = true
  const results = failures.flatMap(([parameter, violations]): ParameterValidationResult[] => {
    if (violations.length === 0) return []
    const { method, parameterIndex, resolvedType } = parameter
    const argument = args[parameterIndex]
    const faults = violations.map((each) => toFault(each, exchange, setup))
    const isInside = ({ path }: { path: string }) =>
      isDeferred(parameter) && (path !== '' || !isConstrained(parameter))
    const result = hasResult(parameter)
      ? (args[parameterIndex + 1] as BindingResult)
      : new BindingResult(argument, objectNameOf(parameter), resolvedType)
    addFaults(result, faults.filter(isInside))
    const owner = `${method.beanType.name.replace(/^./, (first) => first.toLowerCase())}#${method.methodName}`
    const direct = faults
      .filter((fault) => !isInside(fault))
      .map(({ code, message, args: rest = [] }) => {
        const codes = fieldCodes(code, owner, nameOf(parameter), javaTypeName(resolvedType))
        return new ObjectError(owner, codes, [fieldName(owner, nameOf(parameter)), ...rest], message)
      })
    isHandled &&= hasResult(parameter) && direct.length === 0
    return [{ methodParameter: parameter, argument, resolvableErrors: [...direct, ...result.allErrors] }]
  })
  if (!isHandled) throw new HandlerMethodValidationException(results)
}
