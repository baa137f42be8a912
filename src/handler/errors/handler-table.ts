import { inspect } from 'node:util'
import {
  formatMediaExpression,
  parseMediaExpressions,
  type MediaExpression,
} from '../../mapping/media-expression.js'
import { compareProduces, matchProduces } from '../../mapping/produces-condition.js'
import { methodsOf, type MethodInfo } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { causeChain, classOf, getOrCreate, isSubclass, toArray, type Class } from '../../support/values.js'
import { compileMethod, type Action } from '../compile.js'
import { describeMethod, Method } from '../handler-method.js'
import type { ArgumentResolver, Setup } from '../setup.js'
import { ExceptionHandler, type ExceptionHandlerAttributes } from './exception-handler.js'

interface Entry {
  readonly method: Method
  readonly produces: readonly MediaExpression[]
  readonly action: Action
}

/** The `@ExceptionHandler` methods of one controller or advice. */
export class ExceptionHandlerTable {
  readonly #byPrototype = new Map<unknown, Entry[]>()

  constructor(bean: object, setup: Setup) {
    const type = classOf(bean)
    for (const info of methodsOf(type)) {
      const attributes = info.annotations.get(ExceptionHandler)
      if (attributes)
        setup.report.attempt(describeMethod(type, info), () => this.add(bean, info, attributes, setup))
    }
  }

  /** The handler for the nearest class of `error`, or else of one of its causes. */
  find(error: Error, accept: string | undefined): Action | undefined {
    if (this.#byPrototype.size === 0) return undefined
    for (const each of causeChain(error)) {
      for (let prototype: unknown = each; prototype; prototype = Object.getPrototypeOf(prototype)) {
        const acceptable = this.#byPrototype
          .get(prototype)
          ?.filter(({ produces }) => matchProduces(produces, accept))
        const best = acceptable?.sort((a, b) => compareProduces(a.produces, b.produces, accept))[0]
        if (best) return best.action
      }
    }
    return undefined
  }

  private add(bean: object, info: MethodInfo, attributes: ExceptionHandlerAttributes, setup: Setup): void {
    checkAttributes(attributes, { exception: is.anything, value: is.anything, produces: is.strings })
    const types = handledTypes(info, attributes)
    const produces = parseMediaExpressions(toArray(attributes.produces))
    const method = new Method(bean, info, { produces })
    const action = compileMethod(method, {
      ...setup,
      argumentResolvers: [errorArguments(types), ...setup.argumentResolvers],
    })
    const key = (entry: Pick<Entry, 'produces'>): string => entry.produces.map(formatMediaExpression).join()
    for (const type of types) {
      const entries = getOrCreate(this.#byPrototype, type.prototype, () => [])
      const twin = entries.find((entry) => key(entry) === key({ produces }))
      if (twin) {
        const description = `${String(twin.method)} handles ${type.name} too.`
        throw new Problem(
          'SPRING_AMBIGUOUS_EXCEPTION_HANDLER',
          description,
          'Remove one, or give them different "produces".',
        )
      }
      entries.push({ method, produces, action })
    }
  }
}

function handledTypes(info: MethodInfo, { exception, value }: ExceptionHandlerAttributes): readonly Class[] {
  const written = toArray(exception ?? value)
  const types =
    written.length > 0
      ? written
      : info.parameters.map(({ type }) => type).filter((type) => isSubclass(type, Error))
  const wrong = types.findIndex((type) => !isSubclass(type, Error))
  if (types.length > 0 && wrong === -1) return [...new Set(types as Class[])]
  const description =
    wrong === -1
      ? "the error class that it handles can't be read from its parameters."
      : `${inspect(types[wrong])} is not an Error class.`
  throw new Problem(
    'SPRING_UNKNOWN_EXCEPTION_TYPE',
    description,
    'Name the classes: @ExceptionHandler(PetNotFound)',
  )
}

/** An error parameter gets the outermost error of its type. Where no type says which it is, it is the first undecorated one. */
function errorArguments(handled: readonly Class[]): ArgumentResolver {
  return (parameter) => {
    const all = parameter.method.methodParameters
    const typed = all.filter(({ parameterType }) => isSubclass(parameterType, Error))
    const untyped = all.find(
      ({ parameterType = Object, annotations }) => parameterType === Object && annotations.isEmpty,
    )
    if (typed.length > 0 ? !typed.includes(parameter) : parameter !== untyped) return undefined
    const types = typed.length > 0 ? [parameter.parameterType as Class] : handled
    return ({ error }) =>
      error && causeChain(error).find((each) => types.some((type) => each instanceof type))
  }
}
