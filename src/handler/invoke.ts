import { Problem } from '../support/problem.js'
import { andThen } from '../support/values.js'
import type { Exchange } from './exchange.js'
import type { Method, Parameter } from './handler-method.js'
import type { ArgumentGetter, Setup } from './setup.js'

/** Resolves a method's arguments and calls it. The result may be a promise. */
export type Invoker = (exchange: Exchange) => unknown

type Call = (args: unknown[], exchange: Exchange) => unknown

export function compileInvoker(method: Method, setup: Setup): Invoker {
  const resolved = method.methodParameters.map(
    (parameter) => setup.report.attempt(String(method), () => getterFor(parameter, setup)) as ArgumentGetter,
  )
  const getters = method.methodParameters.map((parameter, index) => {
    const getter = resolved[index] as ArgumentGetter
    const wrap = () =>
      setup.argumentWrappers.reduce((inner, wrapper) => wrapper(inner, parameter, setup), getter)
    return resolved.every(Boolean) ? (setup.report.attempt(String(method), wrap) ?? getter) : getter
  })
  const checks = setup.argumentsChecks.flatMap(
    (checkFor) => setup.report.attempt(String(method), () => checkFor(method, setup)) ?? [],
  )
  // Looked up on each call, so that a test may replace the method with a spy.
  const bean = method.bean as Record<string | symbol, (...args: unknown[]) => unknown>
  const { key } = method.info
  const call = checks.reduceRight<Call>(
    (next, check) => (args, exchange) => andThen(check(args, exchange), () => next(args, exchange)),
    (args, exchange) => {
      const result = (bean[key] as (typeof bean)[string])(...args)
      if (result instanceof Promise && exchange.handler === method) exchange.probe?.promised(result, exchange)
      return result
    },
  )

  async function resume(exchange: Exchange, args: unknown[], pending: Promise<unknown>): Promise<unknown> {
    args.push(await pending)
    while (args.length < getters.length) {
      const value = (getters[args.length] as ArgumentGetter)(exchange)
      args.push(value instanceof Promise ? await value : value)
    }
    return call(args, exchange)
  }

  return (exchange) => {
    // Made at its full length, which costs less than growing it.
    const args = new Array<unknown>(getters.length)
    for (let index = 0; index < getters.length; index++) {
      const value = (getters[index] as ArgumentGetter)(exchange)
      if (value instanceof Promise) return resume(exchange, args.slice(0, index), value)
      args[index] = value
    }
    return call(args, exchange)
  }
}

function getterFor(parameter: Parameter, setup: Setup): ArgumentGetter {
  for (const resolver of [...setup.argumentResolvers, ...setup.fallbackResolvers]) {
    const getter = resolver(parameter, setup)
    if (getter) return getter
  }
  throw new Problem(
    'SPRING_UNRESOLVED_PARAMETER',
    `${String(parameter)} has no decorator, and its type doesn't say where its value comes from.`,
    fixFor(parameter),
  )
}

function fixFor({ parameterName = 'name', parameterType }: Parameter): string {
  const decorate = `@RequestParam('${parameterName}', String), @RequestBody, @Req or @Res`
  if (parameterType === undefined)
    return `List its type in @Args on the method, as in @Args(Model), or decorate it, as in ${decorate}.`
  return `Decorate it, as in ${decorate}. If it is a form object, put @Field on the properties of its class.`
}
