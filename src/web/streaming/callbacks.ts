import type { Exchange } from '../../handler/exchange.js'

/** Calls users' listeners. One that fails is logged, and stops neither the others nor the process. */
export function notify<A extends unknown[]>(
  listeners: readonly ((...args: A) => unknown)[],
  { request }: Pick<Exchange, 'request'>,
  ...args: A
): void {
  for (const listener of listeners) {
    new Promise((resolve) => resolve(listener(...args))).catch((err: unknown) =>
      request.log.error({ err }, 'A callback of an asynchronous request failed'),
    )
  }
}

export function checkTimeout(timeout: number | undefined): number | undefined {
  if (timeout === undefined || (typeof timeout === 'number' && !Number.isNaN(timeout))) return timeout
  throw new TypeError(`A timeout is a number of milliseconds, not ${String(timeout)}`)
}
