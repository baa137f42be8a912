import { AsyncLocalStorage } from 'node:async_hooks'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import type { Stage } from '../../handler/stages.js'
import { Problem } from '../../support/problem.js'

/** Made by the first registration that asks, since on Node 20 it slows every promise of the process. */
let storage: AsyncLocalStorage<Exchange> | undefined

export function installRequestContext(setup: Setup): void {
  const exchanges = (storage ??= new AsyncLocalStorage())
  const stage: Stage = { around: (exchange, proceed) => exchanges.run(exchange, proceed) }
  setup.stages.push({ phase: 'context', create: () => stage })
}

export function currentExchange(): Exchange | undefined {
  return storage?.getStore()
}

/** The request being handled. */
export interface RequestAttributes {
  readonly request: FastifyRequest
  readonly response: FastifyReply
  /** A property of the request, as `@RequestAttribute` reads it. */
  getAttribute(name: string): unknown
  setAttribute(name: string, value: unknown): void
}

function attributesOf(exchange: Exchange): RequestAttributes {
  return {
    request: exchange.request,
    get response() {
      return exchange.lendReply()
    },
    getAttribute: (name) => exchange.getAttribute(name),
    setAttribute: (name, value) => void Object.assign(exchange.request, { [name]: value }),
  }
}

function noRequest(description: string): Problem {
  const fix =
    'Give the plugin the option requestContext: true, and call it while a handler or interceptor runs.'
  return new Problem('SPRING_NO_REQUEST', description, fix, 'RequestContextHolder')
}

/**
 * The current request, from anywhere below a handler. It needs a scoped bean, or `requestContext: true`.
 * @example RequestContextHolder.currentRequestAttributes().request.headers['x-tenant']
 */
export const RequestContextHolder = {
  /** `undefined` outside a request. */
  getRequestAttributes(): RequestAttributes | undefined {
    if (!storage) throw noRequest('it is turned off.')
    const exchange = storage.getStore()
    return exchange && attributesOf(exchange)
  },

  /** Throws outside a request. */
  currentRequestAttributes(): RequestAttributes {
    const attributes = RequestContextHolder.getRequestAttributes()
    if (!attributes) throw noRequest('no request is being handled here, or it is turned off for this one.')
    return attributes
  },
}
