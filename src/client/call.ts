import type { TypeRef } from '../binding/value-type.js'
import { HttpHeaders } from '../http/index.js'
import { isToken } from '../http/syntax.js'
import type { Converters } from './converters.js'
import { mergeCookies } from './cookies.js'
import type { BodyOf, ConvertibleClientHttpResponse, HttpRequest } from './messages.js'
import { responseReader } from './read-body.js'
import { executionOf } from './send.js'
import type { Settings } from './settings.js'
import { statusException } from './status-handler.js'
import { resolveUri } from './uri.js'
import { writeBody } from './write-body.js'

/** One request, as far as it has been described. */
export interface Call {
  settings: Settings
  readonly converters: () => Promise<Converters>
  readonly method: string
  readonly headers: HttpHeaders
  readonly cookies: [name: string, value: string][]
  readonly attributes: Map<string, unknown>
  uri?: string
  body?: unknown
  signal?: AbortSignal
}

export interface Answered {
  readonly request: HttpRequest
  readonly response: ConvertibleClientHttpResponse
}

/** Sends the request. `expected` is the type that its body will be read as, if that is known. */
export async function perform(call: Call, expected?: TypeRef): Promise<Answered> {
  const { settings, method } = call
  const converters = await call.converters()
  const reader = expected && responseReader(expected, converters)
  const headers = headersOf(call)
  if (reader && settings.isTemplate && !headers.containsHeader('Accept')) headers.accept = reader.mediaTypes()
  const uri = call.uri ?? resolveUri('', [], settings)
  const request = { method, uri, headers, attributes: new Map(call.attributes) }
  for (const initialize of settings.initializers) await initialize(request)
  const body = await writeBody(call.body, headers, converters)
  const received = await executionOf(settings, call.signal).execute(request, body)
  const bodyTo = async <R extends TypeRef>(type: R): Promise<BodyOf<R> | undefined> =>
    (await responseReader(type, converters).read(received)) as BodyOf<R> | undefined
  const createException = (): Error => statusException(request, received, bodyTo, settings.isTemplate)
  const { statusCode, statusText } = received
  return {
    request,
    response: {
      statusCode,
      statusText,
      headers: received.headers,
      body: received.body,
      bodyTo,
      createException,
    },
  }
}

/** A request's own header or cookie replaces the default of that name. */
function headersOf({ settings, headers: own, cookies }: Call): HttpHeaders {
  const headers = new HttpHeaders(settings.headers)
  for (const [name, values] of own) headers.set(name, values)
  const pairs = mergeCookies(settings.cookies, cookies).map(([name, value]) => {
    if (isToken(name) && !/[;\s]/.test(value)) return `${name}=${value}`
    throw new TypeError(
      `The cookie ${JSON.stringify(name)} needs a plain name, and a value without ";" or spaces`,
    )
  })
  if (pairs.length > 0) headers.set('Cookie', [...(headers.get('Cookie') ?? []), ...pairs].join('; '))
  return headers
}
