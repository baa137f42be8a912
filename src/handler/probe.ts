import type { RawRequest } from './incoming.js'
import { RequestState } from './request-state.js'

/** How the test kit watches a request that it made in process. */
export interface Probe<E = never> {
  entered(exchange: E): void
  /** Calling the method gave a promise. */
  promised(result: Promise<unknown>, exchange: E): void
  /** The error goes to the error page. */
  sentError(error: Error): void
}

export const probes = new RequestState<Probe>()

/** What only tests read. It is dropped unless the request has a probe. */
export class Recording<T> extends RequestState<T> {
  override set(raw: RawRequest, value: T): T {
    return probes.get(raw) ? super.set(raw, value) : value
  }
}
