import { STATUS_CODES, type OutgoingHttpHeaders, type ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { FastifyInstance } from 'fastify'
import { inject, type InjectOptions } from 'light-my-request'

/** One request and its answer, with no redirect followed. */
export interface Hop {
  readonly method: string
  readonly url: URL
  readonly headers: Headers
  readonly body: Buffer | undefined
  readonly signal?: AbortSignal
}

interface Answer {
  readonly statusCode: number
  readonly headers: OutgoingHttpHeaders
  stream(): Readable
}

/** A response's headers line by line, since `Headers` joins the repeated ones. */
export const headerLines = new WeakMap<Response, [name: string, value: string][]>()

const WITHOUT_BODY = new Set([204, 205, 304])

/** Answers as soon as the headers are there. Aborting, or cancelling the body, is a client that leaves. */
export async function injectRequest(app: FastifyInstance, hop: Hop): Promise<Response> {
  const { method, url, signal } = hop
  await app.ready()
  signal?.throwIfAborted()
  let raw: ServerResponse | undefined
  const options: InjectOptions = {
    method: method as InjectOptions['method'],
    url: url.href,
    headers: { host: url.host, ...Object.fromEntries(hop.headers) },
    payload: hop.body,
    payloadAsStream: true,
    validate: false,
  }
  const leave = () => raw?.destroy()
  signal?.addEventListener('abort', leave)
  // `fastify.inject` is this call, but hides the response until it has headers: too late for an abort.
  const answer = inject((request, response) => {
    raw = response
    response.once('close', () => signal?.removeEventListener('abort', leave))
    if (url.protocol === 'https:') Object.assign(request.socket, { encrypted: true })
    if (signal?.aborted) leave()
    else app.routing(request, response)
  }, options)
  try {
    return toResponse(await answer, hop, leave)
  } catch (cause) {
    signal?.throwIfAborted()
    throw new TypeError(`The application gave no answer to ${method} ${url.href}`, { cause })
  }
}

export function toResponse(answer: Answer, { method, signal }: Hop, leave: () => void): Response {
  const headers = Object.entries(answer.headers).flatMap(([name, values]) =>
    [values ?? []].flat().map((value): [string, string] => [name, String(value)]),
  )
  const init = { status: answer.statusCode, statusText: STATUS_CODES[answer.statusCode], headers }
  const hasBody = method !== 'HEAD' && !WITHOUT_BODY.has(init.status)
  const response = new Response(hasBody ? bodyOf(answer.stream(), signal, leave) : null, init)
  headerLines.set(response, headers)
  return response
}

function bodyOf(source: Readable, signal: AbortSignal | undefined, leave: () => void) {
  const chunks: AsyncIterator<Uint8Array, undefined> = source[Symbol.asyncIterator]()
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          signal?.throwIfAborted()
          const { done, value } = await chunks.next()
          if (done) controller.close()
          else controller.enqueue(value)
        } catch (cause) {
          signal?.throwIfAborted()
          throw new TypeError('The response was cut short', { cause })
        }
      },
      cancel: leave,
    },
    { highWaterMark: 0 },
  )
}
