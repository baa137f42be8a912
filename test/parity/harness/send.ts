import { CookieJar } from '../../../src/cli/compare/cookie-jar.js'
import { DEFAULT_TIMEOUT_MS, send as sendTo } from '../../../src/cli/compare/send.js'
import { OVER_HTTP2 } from '../../http2/mode.js'
import type { RawResponse, Request } from './exchange.js'
import { sendOverHttp2 } from './http2.js'

export type Client = (request: Request) => Promise<RawResponse>

/** `Host` is fixed, so that no port shows up in an answer. */
export async function send(port: number, request: Request): Promise<RawResponse> {
  if (OVER_HTTP2) return sendOverHttp2(port, request, DEFAULT_TIMEOUT_MS)
  return sendTo({ hostname: '127.0.0.1', port, host: 'localhost' }, request)
}

/** A client that keeps one cookie jar for each `session` its requests name. */
export function createClient(port: number): Client {
  const jars = new Map<string, CookieJar>()
  return async (request) => {
    if (request.session === undefined) return send(port, request)
    const jar = jars.get(request.session) ?? new CookieJar()
    jars.set(request.session, jar)
    const response = await send(port, { ...request, headers: jar.addTo(request.headers) })
    jar.takeFrom(response.headers)
    return response
  }
}
