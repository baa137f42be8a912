import type { Validator } from '../../binding/binding-result.js'
import type { Feature } from '../../handler/feature.js'
import type { ArgumentResolver } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { validating } from './argument.js'
import { validateMethod } from './method.js'
import { isResult } from './parameters.js'

export interface ValidationOptions {
  /** Runs after the constraints on each `@Valid` or `@Validated` argument whose class it supports. */
  readonly validator?: Validator
}

const bindingResults: ArgumentResolver = (parameter) => {
  if (!isResult(parameter)) return undefined
  const before = parameter.method.methodParameters[parameter.parameterIndex - 1]
  if (before?.resolvedType ?? before?.modelName) return (exchange) => exchange.bindingResult
  throw new Problem(
    'SPRING_MISPLACED_BINDING_RESULT',
    `${String(parameter)} follows nothing that is bound.`,
    'Put it right after the body, part or form object whose errors it takes.',
  )
}

function isValidator(value: unknown): boolean {
  const { supports, validate } = (value ?? {}) as Partial<Validator>
  return typeof supports === 'function' && typeof validate === 'function'
}

export const validation: Feature<ValidationOptions> = {
  options: { validator: { expected: 'an object with supports() and validate()', test: isValidator } },
  install({ validator }, setup) {
    setup.argumentResolvers.push(bindingResults)
    setup.argumentWrappers.push(validating(validator))
    setup.argumentsChecks.push(validateMethod)
  },
}
