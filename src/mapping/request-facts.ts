import type { Version } from './version-condition.js'

/** A request's parameters: those of the query, then those of a form. */
export interface Params {
  has(name: string): boolean
  first(name: string): string | undefined
}

/** All that choosing a handler may know of a request, beside its path. */
export interface RequestFacts {
  readonly method: string
  readonly contentType: string | undefined
  readonly accept: string | undefined
  readonly hasBody: boolean
  /** `undefined` while a form that may add to them is unread: params conditions then count as met. */
  readonly params: Params | undefined
  /** By lower-case name. */
  readonly headers: Params
  /** The API version that it asks for, if any. */
  readonly version?: Version
}
