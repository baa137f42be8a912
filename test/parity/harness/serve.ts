import Fastify, { type FastifyInstance } from 'fastify'
import { disconnect, OVER_HTTP2 } from './http2.js'
import type { Twin } from './suites.js'

export interface Server {
  port: number
  close(): Promise<void>
}

/** Runs a twin on a free loopback port. `PARITY_LOG=1` turns Fastify's log on. */
export async function serve(twin: Twin): Promise<Server> {
  const options = { logger: Boolean(process.env.PARITY_LOG), forceCloseConnections: true }
  const app = OVER_HTTP2
    ? (Fastify({ ...options, http2: true }) as unknown as FastifyInstance)
    : Fastify(options)
  await twin(app)
  const address = await app.listen({ host: '127.0.0.1', port: 0 })
  const port = Number(new URL(address).port)
  return {
    port,
    close() {
      disconnect(port)
      return app.close()
    },
  }
}
