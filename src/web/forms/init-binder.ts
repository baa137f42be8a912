import { WebDataBinder } from '../../binding/data-binder/web-data-binder.js'
import { advises } from '../../handler/advice.js'
import { ExceptionHandler } from '../../handler/errors/exception-handler.js'
import type { Exchange } from '../../handler/exchange.js'
import { Method, type Parameter } from '../../handler/handler-method.js'
import { compileInvoker } from '../../handler/invoke.js'
import type { ArgumentResolver, Setup } from '../../handler/setup.js'
import { methodsOf, type MethodInfo } from '../../metadata/reflection.js'
import { checkAttributes, is } from '../../support/shape.js'
import { classOf, isThenable, type MaybePromise } from '../../support/values.js'
import { InitBinder } from './init-binder-decorator.js'
import { rehearse } from './rehearsal.js'

export type BinderFactory = (exchange: Exchange, target: unknown) => MaybePromise<WebDataBinder>

/** The binder that is being set up. A request's arguments are resolved one at a time. */
const current = new WeakMap<Exchange, WebDataBinder>()

/** Runs the `@InitBinder` methods for `objectName`, those of advice first. `undefined` when there are none. */
export function compileBinder(
  { method }: Parameter,
  objectName: string,
  setup: Setup,
): BinderFactory | undefined {
  if (!takesBinders(method)) return undefined
  const initializers = initializersOf(method, objectName, setup)
  if (initializers.length === 0) return undefined
  const argumentResolvers = [binderArguments, ...setup.argumentResolvers]
  const steps = initializers.map((each) => compileInvoker(each, { ...setup, argumentResolvers }))
  method.needs.fields ||= initializers.some(({ needs }) => needs.fields)

  function run(exchange: Exchange, binder: WebDataBinder, from: number): MaybePromise<WebDataBinder> {
    for (let index = from; index < steps.length; index++) {
      current.set(exchange, binder)
      const result = steps[index]?.(exchange)
      if (isThenable(result)) return Promise.resolve(result).then(() => run(exchange, binder, index + 1))
    }
    return binder
  }
  return (exchange, target) => {
    // Validation asks for the binder that has just bound a form object.
    const last = current.get(exchange)
    if (typeof target === 'object' && last?.target === target && last.objectName === objectName) return last
    return run(exchange, new WebDataBinder(target, objectName), 0)
  }
}

/** The binder of a named value, where its methods take nothing from a request and can be run at start-up. */
export function foreseeBinder({ method }: Parameter, name: string, setup: Setup): WebDataBinder | undefined {
  const initializers = initializersOf(method, name, setup)
  const takesOnlyBinder = ({ methodParameters }: Method): boolean =>
    methodParameters.length === 1 && methodParameters.every((each) => binderArguments(each, setup))
  return initializers.every(takesOnlyBinder) ? rehearse(initializers, name) : undefined
}

function initializersOf(method: Method, objectName: string, setup: Setup): Method[] {
  const beans = new Set([...setup.advice.filter((advice) => advises(advice, method.beanType)), method.bean])
  return [...beans].flatMap((bean) =>
    methodsOf(classOf(bean))
      .filter((info) => isFor(info, objectName))
      .map((info) => new Method(bean, info)),
  )
}

export function takesBinders(method: Method): boolean {
  return !method.hasMethodAnnotation(InitBinder) && !method.hasMethodAnnotation(ExceptionHandler)
}

function isFor({ annotations }: MethodInfo, objectName: string): boolean {
  const names = annotations.get(InitBinder)
  if (names === undefined) return false
  checkAttributes({ names }, { names: is.strings })
  return names.length === 0 || names.includes(objectName)
}

const binderArguments: ArgumentResolver = ({ parameterType = Object, parameterIndex, annotations }) => {
  const isUntypedFirst = parameterIndex === 0 && parameterType === Object && annotations.isEmpty
  return parameterType === WebDataBinder || isUntypedFirst ? (exchange) => current.get(exchange) : undefined
}
