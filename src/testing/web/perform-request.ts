import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { probes } from '../../handler/probe.js'
import type { MockMvc } from '../mvc/mock-mvc.js'
import { Recorder } from '../mvc/recorder.js'
import { requestOf } from '../mvc/requests.js'
import type { MockHttpServletRequest } from '../mvc/servlet-request.js'
import type { MvcResult } from '../result.js'
import { toResponse, type Hop } from './inject-request.js'

const HANDLER_STARTS = 'tracing:fastify.request.handler:start'

/** What MockMvc saw behind a response that came in one piece. */
export const mvcResults = new WeakMap<Response, MvcResult>()

/** `perform` waits for the end of a response, so one that goes out in pieces is read while it is written. */
export function performRequest(mvc: MockMvc, hop: Hop): Promise<Response> {
  const { method, url, headers, body, signal } = hop
  signal?.throwIfAborted()
  let input: MockHttpServletRequest | undefined
  const request = requestOf(method, url).headers(Object.fromEntries(headers))
  request.with((built) => void (input = built))
  if (body) request.content(body)

  return new Promise((resolve, reject) => {
    const pieces = new PassThrough().on('error', reject)
    let raw: ServerResponse | undefined
    const leave = () => raw?.destroy()
    const abort = () => (leave(), pieces.destroy(new Error('Aborted')), reject(signal?.reason))
    const onHandler = (message: unknown): void => {
      const { reply } = message as { reply: FastifyReply }
      const probe = probes.get(reply.request.raw)
      if (raw || !(probe instanceof Recorder) || probe.input !== input) return
      const response = (raw = reply.raw)
      if (signal?.aborted) leave()
      copyWrites(response, pieces, () => {
        const head = { statusCode: response.statusCode, headers: response.getHeaders() }
        resolve(toResponse({ ...head, stream: () => pieces }, hop, leave))
      })
    }
    const finish = (result: MvcResult): void => {
      pieces.end()
      const { status: statusCode, headers, contentAsByteArray } = result.response
      const stream = () => new PassThrough().end(contentAsByteArray)
      const response = toResponse({ statusCode, headers: headers.toJSON(), stream }, hop, leave)
      mvcResults.set(response, result)
      resolve(response)
    }
    subscribe(HANDLER_STARTS, onHandler)
    signal?.addEventListener('abort', abort)
    void mvc
      .perform(request)
      .then(finish)
      .catch((error: Error) => (reject(error), pieces.destroy(error)))
      .finally(() => {
        unsubscribe(HANDLER_STARTS, onHandler)
        signal?.removeEventListener('abort', abort)
      })
  })
}

/** Calls `onStreaming` if the response is still open a turn after its headers. */
function copyWrites(response: ServerResponse, copy: PassThrough, onStreaming: () => void): void {
  const { write, writeHead } = response
  copy.on('drain', () => response.emit('drain'))
  response.writeHead = (...args: unknown[]) => {
    setImmediate(() => response.writableEnded || response.destroyed || onStreaming())
    return Reflect.apply(writeHead, response, args) as ServerResponse
  }
  response.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    Reflect.apply(write, response, [chunk, ...rest])
    return copy.write(chunk, typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : 'utf8')
  }
}
