import assert from 'node:assert/strict'
import type { Probe, Scenario } from './scenarios.js'
import type { Server } from './server.js'

/** Fails unless all sides give the same answer and make the same checks. */
export async function verify({ request, refused }: Scenario, servers: Server[]): Promise<void> {
  let baseline
  for (const server of servers) {
    const answer = await ask(server, request)
    baseline ??= answer
    assert.equal(answer.status, 200, `${server.side} gives ${answer.status} for ${request.path}`)
    assert.deepEqual(answer, baseline)
    for (const probe of refused) {
      const { status } = await ask(server, probe)
      assert.equal(status, 400, `${server.side} gives ${status} for ${JSON.stringify(probe)}`)
    }
  }
}

async function ask({ port }: Server, { path, headers }: Probe) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers })
  // Fastify adds a charset to JSON, and Spring does not.
  const type = response.headers.get('content-type')?.split(';')[0]
  return { status: response.status, type, body: await response.text() }
}
