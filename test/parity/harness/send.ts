import { connect } from 'node:net'
import { CookieJar } from './cookie-jar.js'
import type { RawResponse, Request } from './exchange.js'
import { OVER_HTTP2, sendOverHttp2 } from './http2.js'
import { readResponse, writeRequest } from './wire.js'

const SILENCE_LIMIT_MS = 30_000

export type Client = (request: Request) => Promise<RawResponse>

/** Sends over a bare socket, because HTTP clients tidy URLs and headers. */
export async function send(port: number, request: Request): Promise<RawResponse> {
  if (OVER_HTTP2) return sendOverHttp2(port, request, SILENCE_LIMIT_MS)
  const bytes = await new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = []
    const socket = connect(port, '127.0.0.1')
    socket.setTimeout(SILENCE_LIMIT_MS, () => {
      reject(new Error(`${request.method} ${request.url} was not answered in ${SILENCE_LIMIT_MS} ms`))
      socket.destroy()
    })
    socket.on('data', (chunk: Buffer) => chunks.push(chunk))
    // A server that refuses a body unread resets the connection after its answer.
    socket.on('error', (error) => chunks.length === 0 && reject(error))
    socket.on('close', () => resolve(Buffer.concat(chunks)))
    socket.write(writeRequest(request))
  })
  return readResponse(bytes)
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
