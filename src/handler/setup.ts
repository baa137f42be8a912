import type { FastifyInstance } from 'fastify'
import type { ConversionService } from '../binding/conversion.js'
import type { MessageContext } from '../binding/validation/messages.js'
import type { Context } from '../context/context.js'
import type { MessageConverter } from '../messages/converter.js'
import type { Negotiator } from '../messages/negotiation.js'
import type { Limits } from '../support/limits.js'
import type { Report } from '../support/problem.js'
import type { Class, MaybePromise } from '../support/values.js'
import type { Exchange } from './exchange.js'
import type { Method, Parameter } from './handler-method.js'
import type { StageFactory } from './stages.js'

/** Gives one argument. Only a native promise is awaited: Fastify's reply has a `then` too. */
export type ArgumentGetter = (exchange: Exchange) => unknown

/** Asked once for each parameter. The first resolver to give a getter has the parameter. */
export type ArgumentResolver = (parameter: Parameter, setup: Setup) => ArgumentGetter | undefined

/** Asked once for each parameter, when all have their getters. Gives the getter to use in place of `getter`. */
export type ArgumentWrapper = (getter: ArgumentGetter, parameter: Parameter, setup: Setup) => ArgumentGetter

/** Sees all the arguments just before the call, and may throw. */
export type ArgumentsCheck = (args: unknown[], exchange: Exchange) => MaybePromise<void>

/** Turns what a method returned into the response. */
export type ReturnValueWriter = (value: never, exchange: Exchange) => MaybePromise<void>

/** Asked once for each class that a method returns; `type` is `undefined` for no value. The first writer counts. */
export type ReturnValueHandler = (
  type: Class | undefined,
  method: Method,
  setup: Setup,
) => ReturnValueWriter | undefined

/** What one registration compiles its handlers with. */
export interface Setup {
  /** The registration's own Fastify scope. */
  readonly scope: FastifyInstance
  readonly report: Report
  readonly context: Context
  readonly conversion: ConversionService
  readonly limits: Limits
  /** A feature may add controllers of its own while it is installed. */
  readonly controllers: object[]
  /** Controller advice, in order of precedence. */
  readonly advice: readonly object[]
  /** In order of preference. */
  readonly converters: MessageConverter[]
  readonly negotiator: Negotiator
  readonly argumentResolvers: ArgumentResolver[]
  /** Asked last: these take parameters that nothing else claims. */
  readonly fallbackResolvers: ArgumentResolver[]
  readonly argumentWrappers: ArgumentWrapper[]
  /** Each is asked once for each method. */
  readonly argumentsChecks: ((method: Method, setup: Setup) => ArgumentsCheck | undefined)[]
  /** Replace `interpolate` to word the messages of constraints another way. */
  readonly constraintMessages: {
    interpolate: (template: string, context: MessageContext, request: Exchange) => string
  }
  readonly returnValueHandlers: ReturnValueHandler[]
  /** Asked last, like `@ResponseBody`, which takes any value. */
  readonly fallbackHandlers: ReturnValueHandler[]
  readonly stages: StageFactory[]
  resolvePlaceholders(text: string): string
  /** Start-up waits for `task`, such as loading a library that only some handlers need. */
  defer(task: () => Promise<void>): void
}
