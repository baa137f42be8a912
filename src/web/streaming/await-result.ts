import type { Exchange } from '../../handler/exchange.js'
import { AsyncRequestTimeoutException } from '../../http/index.js'
import { toError, type MaybePromise } from '../../support/values.js'
import { notify } from './callbacks.js'
import { asyncState, type Context } from './context.js'
import { DeferredResult, INNER, WebAsyncTask, type Callable } from './results.js'

type Pending = DeferredResult | WebAsyncTask | Callable

/** Waits for the result and hands it to `respond`. A server that closes counts as a timeout. */
export async function awaitResult(
  pending: Pending,
  exchange: Exchange,
  context: Context,
  respond: (value: unknown, exchange: Exchange) => MaybePromise<void>,
): Promise<void> {
  const lifetime = context.lifetimes.track(exchange)
  const source = typeof pending === 'function' ? new WebAsyncTask(pending) : pending
  const { listeners } = source[INNER]
  const deferred = source instanceof DeferredResult ? source : new DeferredResult()
  const state = asyncState.set(exchange.request.raw, { isDone: false, result: undefined })
  void lifetime.ended.then(() => notify(listeners.completion, exchange))
  if (exchange.isAnswered) return expire(deferred)
  if (source instanceof WebAsyncTask && !lifetime.isOver) run(source.callable, lifetime.signal, deferred)

  // A task is at work on its result, so `close()` gives it the time that a download gets.
  const outcome = await lifetime.race(
    deferred[INNER].settled,
    source.timeout ?? context.timeout,
    () => source === deferred,
  )
  if (outcome === 'ended') {
    expire(deferred)
    state.isDone = true
    if (lifetime.signal.aborted) notify(listeners.error, exchange, toError(lifetime.signal.reason))
    return
  }
  if (!deferred.hasResult()) {
    const timeout = new AsyncRequestTimeoutException()
    notify(listeners.timeout, exchange)
    deferred.setErrorResult(fallbackOf(source, timeout))
    lifetime.abort(timeout)
  }
  state.result = await Promise.resolve(deferred.result).catch(toError)
  state.isDone = true
  if (state.result instanceof Error) throw state.result
  await respond(state.result, exchange)
}

function expire(deferred: DeferredResult): void {
  deferred[INNER].isExpired = true
}

function run(callable: Callable, signal: AbortSignal, deferred: DeferredResult): void {
  new Promise((resolve) => resolve(callable(signal))).then(
    (value) => deferred.setResult(value),
    (thrown: unknown) => deferred.setErrorResult(toError(thrown)),
  )
}

function fallbackOf(source: DeferredResult | WebAsyncTask, timeout: Error): unknown {
  if (source instanceof DeferredResult)
    return source.timeoutResult === undefined ? timeout : source.timeoutResult
  const { fallback } = source[INNER]
  return fallback ? new Promise((resolve) => resolve(fallback())) : timeout
}
