import { Agent, request, type IncomingHttpHeaders } from 'node:http'
import { connect } from 'node:http2'
import type { Readable, Writable } from 'node:stream'
import type { TestContext } from 'node:test'
import type { FastifyInstance } from 'fastify'
import { OVER_HTTP2 } from './http2/mode.js'

export interface Answer {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  readonly body: Readable
}

export interface Call {
  readonly answer: Promise<Answer>
  /** The request's body, still open. */
  readonly upload: Writable
  readonly leave: () => void
}

export interface Client {
  /** Begins a request such as `'POST /pets'`, with its path as written. */
  readonly begin: (line: string, headers?: Record<string, string>) => Call
  readonly send: (line: string, headers?: Record<string, string>, payload?: string) => Call
  readonly close: () => void
}

/** Has `app` listen until the test ends, and gives a client that speaks its protocol. */
export async function listen(t: TestContext, app: FastifyInstance): Promise<Client> {
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const client = clientOf(origin, app.initialConfig.http2 === true)
  t.after(() => (client.close(), app.close()))
  return client
}

export function clientOf(origin: string, http2 = OVER_HTTP2): Client {
  const agent = new Agent({ keepAlive: true })
  const session = http2 ? connect(origin).on('error', () => {}) : undefined

  function open(line: string, headers: Record<string, string> = {}, endStream = false): Call {
    const [method, path] = line.split(/ (.*)/s)
    if (session) {
      const cancel = new AbortController()
      // `close(code)` would end the body in good order before it resets the stream.
      const options = { endStream, signal: cancel.signal }
      const body = session.request({ ':method': method, ':path': path, ...headers }, options)
      const answer = new Promise<Answer>((resolve) =>
        body.on('response', (head) => resolve({ status: Number(head[':status']), headers: head, body })),
      )
      return { answer, upload: body.on('error', () => {}), leave: () => cancel.abort() }
    }
    const upload = request(origin, { method, path, headers, agent }).on('error', () => {})
    const answer = new Promise<Answer>((resolve) =>
      upload.on('response', (body) =>
        resolve({
          status: body.statusCode as number,
          headers: body.headers,
          body: body.on('error', () => {}),
        }),
      ),
    )
    return { answer, upload, leave: () => void upload.destroy() }
  }

  return {
    begin: open,
    send(line, headers, payload) {
      const call = open(line, headers, payload === undefined)
      call.upload.end(payload)
      return call
    },
    close: () => (session ?? agent).destroy(),
  }
}
