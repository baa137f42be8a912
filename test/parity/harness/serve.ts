import { createApp } from '../../create-app.js'
import { disconnect } from './http2.js'
import type { Twin } from './suites.js'

export interface Server {
  port: number
  close(): Promise<void>
}

/** Runs a twin on a free loopback port. `PARITY_LOG=1` turns Fastify's log on. */
export async function serve(twin: Twin): Promise<Server> {
  const app = createApp({ logger: Boolean(process.env.PARITY_LOG), forceCloseConnections: true })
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
