import { request as plainRequest, type IncomingMessage } from 'node:http'
import { request as secureRequest } from 'node:https'
import { toResponse, type Hop } from './inject-request.js'

/** Not through `fetch`, which adds headers of its own, joins repeated ones and unpacks the body. */
export async function socketRequest(hop: Hop): Promise<Response> {
  const { method, url, body, signal } = hop
  const headers = { ...(body && { 'content-length': body.length }), ...Object.fromEntries(hop.headers) }
  const send = url.protocol === 'https:' ? secureRequest : plainRequest
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    send(url, { method, headers, signal }, resolve)
      .on('error', (cause: NodeJS.ErrnoException) => {
        const reason = cause.message || cause.code
        reject(new TypeError(`The server gave no answer to ${method} ${url.href}: ${reason}`, { cause }))
      })
      .end(body)
  })
  const head = { statusCode: answer.statusCode!, headers: answer.headersDistinct }
  const response = toResponse({ ...head, stream: () => answer }, hop, () => answer.destroy())
  if (!response.body) answer.resume()
  return response
}
