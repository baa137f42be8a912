import assert from 'node:assert/strict'
import type { Probe, Scenario } from './scenarios.js'
import type { Server } from './server.js'

/** Fails unless all sides give the same answers and make the same checks. */
export async function verify(
  { request, others = [], refused = [] }: Pick<Scenario, 'request' | 'others' | 'refused'>,
  servers: Server[],
): Promise<void> {
  for (const probe of [request, ...others]) {
    const answers = await Promise.all(servers.map((server) => ask(server, probe)))
    assert.equal(answers[0]?.status, 200, `${probe.path} is not served`)
    for (const answer of answers) assert.deepEqual(answer, answers[0])
  }
  for (const probe of refused) {
    for (const server of servers) {
      const { status } = await ask(server, probe)
      assert.ok(
        status >= 400 && status < 500,
        `${server.side.name} gives ${status} for ${JSON.stringify(probe)}`,
      )
    }
  }
}

async function ask({ port }: Server, { path, headers, body }: Probe) {
  const post = body !== undefined && {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  }
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers, ...post })
  // Fastify adds a charset to JSON, and Spring does not.
  const type = response.headers.get('content-type')?.split(';')[0]
  return { status: response.status, type, body: await response.text() }
}
