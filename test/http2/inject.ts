import { once } from 'node:events'
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { connect, constants, type ClientHttp2Session, type ServerHttp2Stream } from 'node:http2'
import { createServer, type AddressInfo } from 'node:net'
import type { FastifyInstance, InjectOptions } from 'fastify'
import { inject } from 'light-my-request'
import { headersOf } from './headers.js'

interface Link {
  readonly session: ClientHttp2Session
  /** The server's side of each stream that is still open, by id. */
  readonly served: Map<number | undefined, ServerHttp2Stream>
  inFlight: number
}

/** Makes `inject` of an HTTP/2 server send real requests on 127.0.0.1, all in one session, as a browser would. */
export function injectOverHttp2(app: FastifyInstance): FastifyInstance {
  let link: Promise<Link> | undefined
  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<void> {
    await app.ready()
    const known = await (link ??= open(app))
    if (known.session.closed || known.session.destroyed) link = open(app)
    await relay(await link, request, response)
  }
  // The injector still reads the options and shapes the answer, so that tests see no difference in those.
  app.inject = ((options: InjectOptions) =>
    inject((request, response) => {
      dispatch(request, response).catch((error: Error) => response.destroy(error))
    }, options)) as FastifyInstance['inject']
  return app
}

/** Through a port of its own: a test may call `listen` later, and need not close the app. */
async function open(app: FastifyInstance): Promise<Link> {
  const served: Link['served'] = new Map()
  const door = createServer({ noDelay: true }, (socket) => {
    door.close()
    app.server.once('session', (session: NodeJS.EventEmitter) =>
      session.on('stream', (stream: ServerHttp2Stream) => {
        const { id } = stream
        served.set(
          id,
          stream.once('close', () => served.delete(id)),
        )
      }),
    )
    app.server.emit('connection', socket.unref())
  })
  await once(door.listen(0, '127.0.0.1'), 'listening')
  // Its streams report its errors.
  const session = connect(`http://127.0.0.1:${(door.address() as AddressInfo).port}`).on('error', () => {})
  app.server.once('close', () => session.close())
  return { session, served, inFlight: 0 }
}

async function relay(link: Link, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { session, served } = link
  // Only the injector knows of a payload that is a stream.
  const endStream = !(request as { _lightMyRequest?: { payload?: unknown } })._lightMyRequest?.payload
  const stream = session.request(fieldsOf(request), { endStream })
  if (link.inFlight++ === 0) session.ref()
  try {
    // The server may answer, and then refuse the rest of the body.
    if (!endStream) request.pipe(stream).once('aborted', () => request.unpipe(stream))
    response.once('close', () => stream.close(constants.NGHTTP2_CANCEL))
    let isAnswered = false
    stream.on('response', (_joined: unknown, _flags: number, lines: string[]) => {
      const { ':status': status, ...headers } = headersOf(lines)
      for (const added of ['connection', 'transfer-encoding']) response.removeHeader(added)
      response.writeHead(Number(status), headers)
      isAnswered = true
    })
    stream.on('data', (chunk: Buffer) => response.write(chunk))
    await once(stream, 'close')
    if (!isAnswered || stream.rstCode) throw new Error(`The stream was reset with code ${stream.rstCode}`)
    // As with `inject`, the server is done with the response by the time that the test has it.
    const far = served.get(stream.id)
    if (far) await new Promise((resolve) => far.once('close', resolve))
    response.end()
  } finally {
    if (--link.inFlight === 0) session.unref()
  }
}

/** `Host` becomes `:authority`, and a chunked body becomes frames of no announced length. */
function fieldsOf({ method, url, rawHeaders }: IncomingMessage): OutgoingHttpHeaders {
  const { host, 'transfer-encoding': _chunked, ...headers } = headersOf(rawHeaders)
  return { ':method': method, ':path': url, ':authority': host, ...headers }
}
