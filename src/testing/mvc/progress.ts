import { setTimeout } from 'node:timers/promises'
import type { MvcResult } from '../result.js'
import type { Flight } from './send.js'

/** How long a deferred result gets, before a test that expects `asyncStarted` goes on without it. */
const PATIENCE = 250
/** After these, a handler that never settles no longer keeps the process alive. */
const HELD_POLLS = 8

const flights = new WeakMap<MvcResult, Flight>()

/** The request behind a result that was handed out before its end. */
export function flightOf(result: MvcResult): Flight {
  return flights.get(result) ?? { finished: Promise.resolve(result), waiting: () => undefined }
}

/**
 * A Java test may complete a `DeferredResult` or an emitter itself, between `asyncStarted()` and `asyncDispatch`.
 * So when `asks` for nothing but that, this gives the result so far. Otherwise it waits for the end.
 */
export async function resultOf(
  flight: Flight,
  asks: readonly ((result: MvcResult) => unknown)[],
): Promise<MvcResult> {
  const stop = new AbortController()
  try {
    for (let polls = 0; ; polls++) {
      const result = await Promise.race([
        flight.finished,
        setTimeout(PATIENCE, undefined, { signal: stop.signal, ref: polls < HELD_POLLS }),
      ])
      if (result) return result
      const early = flight.waiting()
      if (!early) continue
      if (!(await onlyExpectAsync(asks, early))) return await flight.finished
      flights.set(early, flight)
      return early
    }
  } finally {
    stop.abort()
  }
}

async function onlyExpectAsync(
  asks: readonly ((result: MvcResult) => unknown)[],
  early: MvcResult,
): Promise<boolean> {
  const read = new Set<PropertyKey>()
  const watched = new Proxy(early, {
    get: (target, key) => (read.add(key), Reflect.get(target, key) as unknown),
  })
  try {
    for (const ask of asks) await ask(watched)
  } catch {
    return false
  }
  return read.has('asyncStarted') && !read.has('asyncResult')
}
