import { inspect } from 'node:util'
import { Order, Ordered } from '../../context/order.js'
import { setErrorResolvers, type ErrorResolver } from '../../handler/errors/resolvers.js'
import type { Setup } from '../../handler/setup.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { andThen, classOf, type Class } from '../../support/values.js'
import { ModelAndView } from '../views/model-and-view.js'
import { renderModelAndView } from '../views/render.js'
import type { HandlerExceptionResolver } from './resolver.js'

export interface ExceptionResolverOptions {
  /** Classes or instances. Beans with a `resolveException` method count too. */
  readonly exceptionResolvers?: readonly (HandlerExceptionResolver | Class<HandlerExceptionResolver>)[]
}

export function installExceptionResolvers(
  { exceptionResolvers = [] }: ExceptionResolverOptions,
  setup: Setup,
): void {
  const listed = exceptionResolvers.flatMap(
    (entry, index) =>
      setup.report.attempt(`exceptionResolvers[${index}]`, () => resolverOf(entry, setup)) ?? [],
  )
  const all = [...new Set([...listed, ...setup.context.beans.filter(isResolver)])].sort(
    (a, b) => orderOf(a) - orderOf(b),
  )
  // Spring's own resolvers, `@ExceptionHandler` first among them, have the order 0.
  setErrorResolvers(setup.scope, {
    early: all.filter((each) => orderOf(each) <= 0).map((each) => adapt(each, setup)),
    late: all.filter((each) => orderOf(each) > 0).map((each) => adapt(each, setup)),
  })
}

function isResolver(value: unknown): value is HandlerExceptionResolver {
  return typeof (value as Partial<HandlerExceptionResolver> | undefined)?.resolveException === 'function'
}

function resolverOf(entry: object, setup: Setup): HandlerExceptionResolver {
  const isClass = typeof entry === 'function' && entry.prototype !== undefined
  const instance = isClass ? setup.context.instanceOf(entry) : entry
  if (isResolver(instance)) return instance
  throw new Problem(
    'SPRING_BAD_OPTION',
    `${inspect(entry, { depth: 0 })} is not an exception resolver.`,
    'Give a class or an object with a resolveException method.',
  )
}

function orderOf(resolver: HandlerExceptionResolver): number {
  return resolver.order ?? annotationsOf(classOf(resolver)).get(Order) ?? Ordered.LOWEST_PRECEDENCE
}

function adapt(resolver: HandlerExceptionResolver, setup: Setup): ErrorResolver {
  return (error, exchange) =>
    andThen(
      resolver.resolveException(exchange.request, exchange.lendReply(), exchange.handler, error),
      (result) => {
        if (exchange.isAnswered) return true
        if (result === undefined || result === null) return false
        if (!(result instanceof ModelAndView))
          throw new TypeError(
            `${classOf(resolver).name}.resolveException() must return a ModelAndView or undefined`,
          )
        if (!result.isEmpty()) return andThen(renderModelAndView(result, exchange, setup), () => true)
        if (result.status !== undefined) exchange.reply.code(result.status)
        exchange.send()
        return true
      },
    )
}
