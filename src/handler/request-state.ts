import { Incoming, type RawRequest } from './incoming.js'

/** A feature's own value for each request. It lasts through a forward, and costs nothing until it is set. */
export class RequestState<T> {
  get(raw: RawRequest): T | undefined {
    return Incoming.existing(raw)?.states?.get(this) as T | undefined
  }

  set(raw: RawRequest, value: T): T {
    ;(Incoming.of(raw).states ??= new Map()).set(this, value)
    return value
  }
}
