import type { FastifyReply, FastifyRequest } from 'fastify'
import { formatMime } from '../../http/mime.js'
import { converterName } from '../../messages/converter.js'
import type { WritePlan } from '../../messages/negotiation.js'
import { andThen, getOrCreate } from '../../support/values.js'
import { advises } from '../advice.js'
import type { Exchange } from '../exchange.js'
import type { Method } from '../handler-method.js'
import type { Setup } from '../setup.js'
import { returnTypeOf, type MethodReturnType } from './return-type.js'

/**
 * Makes a `@ControllerAdvice` see each response body before it is written. `converterType` is `'json'`, `'xml'`,
 * `'form'`, `'text'`, `'bytes'`, or the class name of a converter of your own.
 */
export interface ResponseBodyAdvice<T = unknown> {
  /** Asked once for each method and converter. */
  supports(returnType: MethodReturnType, converterType: string): boolean
  /** Gives the body to write, or a promise of it. `undefined` stands for no body, in and out. */
  beforeBodyWrite(
    body: T | undefined,
    returnType: MethodReturnType,
    selectedContentType: string,
    converterType: string,
    request: FastifyRequest,
    reply: FastifyReply,
  ): unknown
}

export function isResponseBodyAdvice(bean: object): bean is ResponseBodyAdvice {
  return 'beforeBodyWrite' in bean
}

type Adviser = (body: unknown, plan: WritePlan, exchange: Exchange) => unknown

// A method has a sender for each class that it returns, and they share the answers of `supports`.
const advisers = new WeakMap<Method, Adviser | null>()

/** `undefined` when no advice supports the method. */
export function responseAdviser(method: Method, setup: Setup): Adviser | undefined {
  return getOrCreate(advisers, method, () => createAdviser(method, setup)) ?? undefined
}

function createAdviser(method: Method, { advice, converters }: Setup): Adviser | null {
  const beans = advice.filter(isResponseBodyAdvice).filter((bean) => advises(bean, method.beanType))
  const returnType = returnTypeOf(method)
  const chains = new Map(
    converters.map((converter) => [
      converter,
      beans.filter((bean) => bean.supports?.(returnType, converterName(converter))),
    ]),
  )
  if ([...chains.values()].every((chain) => chain.length === 0)) return null
  return (first, { converter, mime }, exchange) => {
    const selected = formatMime({ ...mime, parameters: new Map() })
    const name = converterName(converter)
    const reply = exchange.lendReply()
    return (chains.get(converter) ?? []).reduce(
      (pending, bean) =>
        andThen(pending, (body) =>
          bean.beforeBodyWrite(body, returnType, selected, name, exchange.request, reply),
        ),
      first,
    )
  }
}
