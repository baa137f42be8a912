import type { MaybePromise } from '../support/values.js'
import { attempt, type Action } from './compile.js'
import type { Recover } from './errors/recovery.js'
import type { Exchange } from './exchange.js'
import type { Method } from './handler-method.js'

/** What a feature does around one handler. */
export interface Stage {
  /** Encloses everything, exception handlers included. It must call `proceed` once. */
  around?(exchange: Exchange, proceed: () => void): void
  /** Runs before the arguments are resolved. `false` stops the request, which the stage has then answered. */
  before?(exchange: Exchange): MaybePromise<boolean | void>
  /** Runs, in reverse order, once the handler has returned and before any view is rendered. Not after an error. */
  after?(exchange: Exchange): MaybePromise<void>
}

/** Stages run in this order, whatever the order in which features are installed. */
const PHASES = ['context', 'cors', 'session', 'interceptors', 'model'] as const

export interface StageFactory {
  readonly phase: (typeof PHASES)[number]
  /** Asked once for each mapped method, after its arguments are compiled. `undefined` costs its requests nothing. */
  create(method: Method): Stage | undefined
}

/** Serves one request from its first stage to its recovery. It never throws. */
export type Serve = (exchange: Exchange) => void

export function compileStages(
  method: Method,
  action: Action,
  recover: Recover,
  factories: readonly StageFactory[],
): Serve {
  const stages: Stage[] = []
  for (const phase of PHASES) {
    for (const factory of factories) {
      const stage = factory.phase === phase && factory.create(method)
      if (stage) stages.push(stage)
    }
  }
  const befores = stages.flatMap(({ before }) => before ?? [])
  const afters = stages.flatMap(({ after }) => after ?? []).reverse()
  const main = afters.length === 0 ? action : withAfters(action, afters)
  const whole: Action = befores.length === 0 ? main : (exchange) => runSteps(befores, 0, exchange, main)
  return stages.reduceRight<Serve>(
    (inner, { around }) => (around ? (exchange) => around(exchange, () => inner(exchange)) : inner),
    (exchange) => attempt(whole, exchange, recover),
  )
}

type Step = NonNullable<Stage['before']>

function withAfters(action: Action, afters: readonly Step[]): Action {
  return (exchange) => {
    exchange.afterHandler = () => {
      exchange.afterHandler = undefined
      return runSteps(afters, 0, exchange)
    }
    const pending = action(exchange)
    // A view's writer has called it by now.
    return pending ? pending.then(() => exchange.afterHandler?.()) : exchange.afterHandler?.()
  }
}

/** Stays synchronous for as long as the steps do. */
function runSteps(
  steps: readonly Step[],
  from: number,
  exchange: Exchange,
  then?: Action,
): MaybePromise<void> {
  for (let index = from; index < steps.length; index++) {
    const result = (steps[index] as Step)(exchange)
    if (result instanceof Promise)
      return result.then((goOn) => (goOn === false ? undefined : runSteps(steps, index + 1, exchange, then)))
    if (result === false) return undefined
  }
  return then?.(exchange)
}
