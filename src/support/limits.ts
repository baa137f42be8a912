import { is, type Shape } from './shape.js'

/** How much a request may hold. The size of a body is Fastify's `bodyLimit`. */
export interface Limits {
  /** Fields of the query and the form together. */
  readonly parameters: number
  /** Parts of a multipart request. */
  readonly parts: number
  /** Bytes in one uploaded file. */
  readonly fileSize: number
  /** Bytes in a whole multipart request. */
  readonly requestSize: number
  /** The length to which `lines[n]` may grow a list. */
  readonly listIndex: number
  /** Levels of nesting in JSON, XML and a form field's path. */
  readonly depth: number
  /** Characters in a number. Reading one takes time that grows faster than its length. */
  readonly digits: number
  /** Media types in an `Accept` header. */
  readonly acceptEntries: number
}

export const DEFAULT_LIMITS: Limits = {
  parameters: 1000,
  parts: 50,
  fileSize: 2 ** 20,
  requestSize: 10 * 2 ** 20,
  listIndex: 256,
  depth: 500,
  digits: 1000,
  acceptEntries: 50,
}

export const LIMITS: Shape = Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, is.count]))
