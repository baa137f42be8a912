import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { resolve } from 'node:path'
import type { FastifyInstance } from 'fastify'
import { loadApp } from './load-app.js'

/** Every copy of Fastify announces its new instances here. */
const CHANNEL = 'fastify.initialization'
const CLOSE_TIMEOUT = 5000

/** Starts a module's application, and closes it after `use`. */
export async function withApp<T>(
  module: string,
  exportName: string | undefined,
  use: (app: FastifyInstance) => Promise<T>,
): Promise<T> {
  const created: FastifyInstance[] = []
  const onCreate = (message: unknown): void => {
    const { fastify } = message as { fastify: FastifyInstance }
    // Its logger writes straight to the descriptor of standard output.
    fastify.log.level = 'silent'
    created.push(fastify)
  }
  subscribe(CHANNEL, onCreate)
  try {
    const app = await loadApp(resolve(module), exportName, created)
    await app.ready()
    return await use(app)
  } finally {
    unsubscribe(CHANNEL, onCreate)
    await Promise.all(created.map(close))
  }
}

async function close(app: FastifyInstance): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`it took more than ${CLOSE_TIMEOUT} ms`)), CLOSE_TIMEOUT)
  })
  try {
    await Promise.race([app.close(), late])
  } catch (error) {
    process.stderr.write(`The application did not close: ${String(error)}\n`)
  } finally {
    clearTimeout(timer)
  }
}
