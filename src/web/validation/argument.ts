import { BindingResult, type Validator } from '../../binding/binding-result.js'
import { compileCascade } from '../../binding/validation/compile.js'
import { Valid, Validated } from '../../binding/validation/constraint.js'
import { MethodArgumentNotValidException } from '../../binding/validation/exceptions.js'
import { GROUPS, orDefault } from '../../binding/validation/prepare.js'
import { compileSchemas, type SchemaIssue } from '../../binding/validation/schemas.js'
import { settle, type Check } from '../../binding/validation/violation.js'
import type { Exchange } from '../../handler/exchange.js'
import type { Parameter } from '../../handler/handler-method.js'
import type { ArgumentWrapper, Setup } from '../../handler/setup.js'
import { HttpEntity } from '../../http/index.js'
import { checkAttributes } from '../../support/shape.js'
import { andThen, classOf, type MaybePromise } from '../../support/values.js'
import { compileBinder } from '../forms/init-binder.js'
import { hasResult, isDeferred, isWrittenAsObject, objectNameOf, valueName } from './parameters.js'
import { addFaults, toFault } from './report.js'

type Step = (value: unknown, exchange: Exchange) => MaybePromise<unknown>
type ResultOf = (value: unknown, exchange: Exchange) => BindingResult

/** Applies an argument's schemas, constraints and validators, and throws unless a `BindingResult` follows. */
export function validating(global: Validator | undefined): ArgumentWrapper {
  return (getter, parameter, setup) => {
    const { resolvedType: type, annotations, modelName } = parameter
    const isMarked = annotations.has(Valid) || annotations.has(Validated)
    const schemas = type && compileSchemas(type)
    const isKept = hasResult(parameter)
    if (!isMarked && !schemas && !isKept && modelName === undefined) return getter
    const objectName = objectNameOf(parameter)
    const resultOf: ResultOf = (value, exchange) =>
      (exchange.bindingResult ??= new BindingResult(value, objectName, type))
    const validate = isMarked ? compileValidation(parameter, global, resultOf, setup) : undefined
    const root = valueName(parameter) ?? ''

    const finish: Step = (value, exchange) => {
      const result = isKept ? resultOf(value, exchange) : exchange.bindingResult
      if (!isKept && result?.hasErrors()) throw new MethodArgumentNotValidException(parameter, result)
      return value
    }
    const check: Step = (value, exchange) => {
      const pending = value == null ? undefined : validate?.(value, exchange)
      return pending instanceof Promise
        ? pending.then(() => finish(value, exchange))
        : finish(value, exchange)
    }
    const run: Step = (value, exchange) => {
      if (value instanceof HttpEntity)
        return andThen(run(value.body, exchange), (body) => new HttpEntity(body, value.headers))
      if (!schemas || value === undefined) return check(value, exchange)
      const issues: SchemaIssue[] = []
      return andThen(schemas(value, root, issues), (output) => {
        if (issues.length > 0) addFaults(resultOf(output, exchange), issues)
        if (exchange.bindingResult) exchange.bindingResult.target = output
        return check(output, exchange)
      })
    }
    return (exchange) => {
      exchange.bindingResult = undefined
      const value = getter(exchange)
      return value instanceof Promise ? value.then((ready) => run(ready, exchange)) : run(value, exchange)
    }
  }
}

function compileValidation(
  parameter: Parameter,
  global: Validator | undefined,
  resultOf: ResultOf,
  setup: Setup,
): Step {
  const { resolvedType: type } = parameter
  const groups = parameter.annotations.get(Validated) ?? []
  checkAttributes({ groups }, { groups: GROUPS })
  const binderFor = compileBinder(parameter, objectNameOf(parameter), setup)
  const hasOnlyValidators = (global ?? binderFor) && (isWrittenAsObject(parameter) || type?.kind === 'opaque')
  const check: Check | undefined =
    hasOnlyValidators || isDeferred(parameter)
      ? undefined
      : compileCascade(type, orDefault(groups), String(parameter))
  const constraints: Step = (value, exchange) => {
    const found = check?.(value, undefined)
    return (
      found &&
      andThen(settle(found), (violations) =>
        addFaults(
          resultOf(value, exchange),
          violations.map((each) => toFault(each, exchange, setup)),
        ),
      )
    )
  }
  if (!global && !binderFor) return constraints

  return (value, exchange) =>
    andThen(binderFor?.(exchange, value), (binder) => {
      const keepsDefaults = binder?.checksConstraints ?? true
      const target = classOf(value as object)
      const validators = [
        ...(global && keepsDefaults && global.supports(target) ? [global] : []),
        ...(binder?.validators ?? []),
      ]
      return validators.reduce<unknown>(
        (before, validator) =>
          andThen(before, () => {
            if (!validator.supports(target))
              throw new TypeError(`A validator added for ${target.name} does not support it`)
            return validator.validate(value, resultOf(value, exchange))
          }),
        keepsDefaults ? constraints(value, exchange) : undefined,
      )
    })
}
