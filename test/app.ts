import assert from 'node:assert/strict'
import type { FastifyInstance, InjectOptions } from 'fastify'
import springMapping, { SpringStartupError, type SpringMappingOptions } from '../index.js'
import { createApp, type ServerOptions } from './create-app.js'

/** The server around the plugin. */
export interface Host {
  readonly server?: ServerOptions
  readonly before?: (app: FastifyInstance) => unknown
  readonly after?: (app: FastifyInstance) => unknown
}

export async function start(options: SpringMappingOptions, host: Host = {}): Promise<FastifyInstance> {
  const app = createApp(host.server)
  await host.before?.(app)
  await app.register(springMapping, options)
  await host.after?.(app)
  await app.ready()
  return app
}

/** The problems of a start-up that has to fail. */
export async function problemsOf(
  options: SpringMappingOptions,
  host?: Host,
): Promise<SpringStartupError['problems']> {
  try {
    await start(options, host)
  } catch (error) {
    if (error instanceof SpringStartupError) return error.problems
    throw error
  }
  return assert.fail('Start-up should have failed')
}

/** A request such as `'GET /pets'`, its body when it succeeds or else its status, and anything else to send. */
export type Row = readonly [request: string, expected: string | number, options?: InjectOptions]

export async function assertAnswers(app: FastifyInstance, rows: readonly Row[]): Promise<void> {
  const answers = []
  for (const [request, expected, options] of rows) {
    const [method, path] = request.split(' ') as ['GET', string]
    // With an origin, a path that starts with `//` stays a path.
    const { statusCode, body } = await app.inject({ method, url: `http://localhost${path}`, ...options })
    answers.push(`${request} -> ${typeof expected === 'number' || statusCode >= 300 ? statusCode : body}`)
  }
  assert.deepEqual(
    answers,
    rows.map(([request, expected]) => `${request} -> ${expected}`),
  )
}

/** The options of a request with a body. */
export function sending(contentType: string, payload: string, headers = {}): InjectOptions {
  return { payload, headers: { 'content-type': contentType, ...headers } }
}

export function form(payload: string, headers = {}): InjectOptions {
  return sending('application/x-www-form-urlencoded', payload, headers)
}
