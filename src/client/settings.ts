import { HttpHeaders } from '../http/index.js'
import type { JsonSettings } from '../messages/json/settings.js'
import { Problem } from '../support/problem.js'
import type { HttpMessageConverter } from '../web/extensions/message-converter.js'
import { FetchClientHttpRequestFactory } from './fetch-factory.js'
import type { ClientHttpRequestFactory, HttpRequest, Interceptor } from './messages.js'
import type { StatusHandler } from './status-handler.js'

/** All that a builder collects. */
export interface Settings {
  readonly baseUrl?: string
  readonly uriVariables: Readonly<Record<string, unknown>>
  readonly headers: HttpHeaders
  readonly cookies: readonly (readonly [name: string, value: string])[]
  readonly initializers: readonly ((request: HttpRequest) => unknown)[]
  readonly interceptors: readonly Interceptor[]
  readonly statusHandlers: readonly StatusHandler[]
  readonly factory: ClientHttpRequestFactory
  readonly converters: readonly HttpMessageConverter[]
  readonly json?: JsonSettings
  readonly xml?: boolean
  readonly timeout: number
  readonly maxResponseSize: number
  /** A `RestTemplate` derives `Accept` from the type, and names the request in its errors. */
  readonly isTemplate?: boolean
}

export const DEFAULT_SETTINGS: Settings = {
  uriVariables: {},
  headers: new HttpHeaders(),
  cookies: [],
  initializers: [],
  interceptors: [],
  statusHandlers: [],
  factory: new FetchClientHttpRequestFactory(),
  converters: [],
  timeout: 30_000,
  maxResponseSize: 16 * 2 ** 20,
}

/** A timer fires at once on anything longer. */
const MAX_LIMIT = 2 ** 31 - 1

export function checkedLimit(name: string, value: number): number {
  if (value === Infinity || (Number.isInteger(value) && value > 0 && value <= MAX_LIMIT)) return value
  const fix = `Give a whole number from 1 to ${MAX_LIMIT}, or Infinity for no limit.`
  throw new Problem('SPRING_CLIENT_BAD_LIMIT', `${String(value)} is not a limit.`, fix, name)
}
