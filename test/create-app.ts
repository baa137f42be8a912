import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { injectOverHttp2 } from './http2/inject.js'
import { OVER_HTTP2 } from './http2/mode.js'

export interface ServerOptions extends FastifyServerOptions {
  /** Fixes the protocol, whatever `TEST_HTTP2` says. */
  readonly http2?: boolean
}

let requests = 0
// scripts/reporter.js adds these up.
if (OVER_HTTP2)
  process.once('beforeExit', () => requests > 0 && console.error(`requests over HTTP/2: ${requests}`))

/** `Fastify()` for tests. For an HTTP/2 server, `inject` goes through a socket. */
export function createApp({ http2 = OVER_HTTP2, ...options }: ServerOptions = {}): FastifyInstance {
  if (!http2) return Fastify(options)
  const app = Fastify({ ...options, http2 }) as unknown as FastifyInstance
  app.server.on('request', ({ httpVersion }) => httpVersion === '2.0' && requests++)
  return injectOverHttp2(app)
}
