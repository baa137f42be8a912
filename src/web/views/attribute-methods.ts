import { advises } from '../../handler/advice.js'
import { ExceptionHandler } from '../../handler/errors/exception-handler.js'
import type { Exchange } from '../../handler/exchange.js'
import { Method } from '../../handler/handler-method.js'
import { compileInvoker, type Invoker } from '../../handler/invoke.js'
import type { Setup } from '../../handler/setup.js'
import { RequestMapping } from '../../mapping/decorators.js'
import { methodsOf } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { classOf, getOrCreate, isThenable, type Class, type MaybePromise } from '../../support/values.js'
import { ModelAttribute } from '../forms/model-attribute.js'
import { conventionalName, nameOfValue, type Model } from './model.js'
import { pageOf } from './state.js'

/** A `@ModelAttribute` method that is not mapped. */
export interface AttributeMethod {
  readonly method: Method
  readonly invoke: Invoker
  /** The attributes that it takes as parameters. */
  readonly dependencies: readonly string[]
  readonly writtenName: string | undefined
  readonly binding: boolean
}

/** Gives the attribute methods that run before a handler, those of advice first. Each is compiled once. */
export function attributeMethods(setup: Setup): (handler: Method) => AttributeMethod[] {
  const byBean = new Map<object, AttributeMethod[]>()
  return ({ bean, beanType }) =>
    [...new Set([...setup.advice.filter((advice) => advises(advice, beanType)), bean])].flatMap((each) =>
      getOrCreate(byBean, each, () => compileAll(each, setup)),
    )
}

function compileAll(bean: object, setup: Setup): AttributeMethod[] {
  return methodsOf(classOf(bean))
    .filter(
      ({ annotations }) =>
        annotations.has(ModelAttribute) &&
        !annotations.has(RequestMapping) &&
        !annotations.has(ExceptionHandler),
    )
    .map((info) => new Method(bean, info))
    .flatMap((method) => setup.report.attempt(String(method), () => compile(method, setup)) ?? [])
}

function compile(method: Method, setup: Setup): AttributeMethod {
  const attributes = method.getMethodAnnotation(ModelAttribute) ?? {}
  checkAttributes(attributes, { name: is.string, value: is.string, binding: is.boolean, type: NO_TYPE })
  const writtenName = attributes.name || attributes.value || undefined
  const { returnType } = method.info
  if (!writtenName && (returnType === Array || returnType === Set)) throw unnamed(method)
  const invoke = compileInvoker(method, setup)
  const dependencies = method.methodParameters.flatMap(({ modelName }) => modelName ?? [])
  return { method, invoke, dependencies, writtenName, binding: attributes.binding !== false }
}

const NO_TYPE = { expected: 'a type to a parameter only', test: () => false }

/** Calls the methods one at a time, each as soon as what it depends on is in the model. */
export function runAttributeMethods(waiting: AttributeMethod[], exchange: Exchange): MaybePromise<void> {
  const page = pageOf(exchange)
  const { model } = page
  while (waiting.length > 0 && !exchange.isAnswered) {
    const ready = waiting.findIndex(({ dependencies }) => dependencies.every((name) => model.has(name)))
    const [{ method, invoke, writtenName, binding }] = waiting.splice(Math.max(ready, 0), 1) as [
      AttributeMethod,
    ]
    const keep = (value: unknown): void => {
      const name = exchange.isAnswered ? undefined : addReturned(value, method, model, false)
      if (name !== undefined && !binding) (page.unbound ??= new Set()).add(name)
    }
    const value = writtenName !== undefined && model.has(writtenName) ? undefined : invoke(exchange)
    if (isThenable(value))
      return Promise.resolve(value)
        .then(keep)
        .then(() => runAttributeMethods(waiting, exchange))
    keep(value)
  }
}

const UNTELLING = new Set<unknown>([undefined, Object, Promise, Array, Set])

/** Puts a method's result in the model, and gives its name. */
export function addReturned(
  value: unknown,
  method: Method,
  model: Model,
  replaces: boolean,
): string | undefined {
  const attributes = method.getMethodAnnotation(ModelAttribute)
  const { returnType } = method.info
  const name =
    attributes?.name ||
    attributes?.value ||
    (UNTELLING.has(returnType) ? nameOfValue(value) : conventionalName((returnType as Class).name))
  if (name === undefined) {
    const isNothing = value === undefined || value === null || (Array.isArray(value) && value.length === 0)
    if (isNothing) return undefined
    throw unnamed(method)
  }
  if (replaces || !model.has(name)) model.set(name, value)
  return name
}

function unnamed(method: Method): Problem {
  return new Problem(
    'SPRING_UNNAMED_ATTRIBUTE',
    'what it returns has no class to name a model attribute after.',
    `Name it: @ModelAttribute('${method.methodName}')`,
    String(method),
  )
}
