import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { after, before, it } from 'node:test'
import { load } from '../../bench/load.js'
import { scenarios } from '../../bench/scenarios.js'
import { startServer, type Server } from '../../bench/server.js'
import { sides } from '../../bench/sides.js'
import { verify } from '../../bench/verify.js'

const servers: Server[] = []
before(async () => {
  for (const side of sides)
    if (side.name === 'fastify' || side.name === 'plugin') servers.push(await startServer(side))
})
after(() => Promise.all(servers.map((server) => server.stop())))

for (const scenario of scenarios) {
  it(`answers as hand-written Fastify in the benchmark of ${scenario.title}`, async () => {
    await verify(scenario, servers)
    for (const { port } of servers) assert.equal((await load(port, scenario.request, 40)).length, 40)
  })
}

for (const command of ['main.js --sides fastify --scenarios plian', 'instructions.js plian']) {
  it(`refuses a misspelt scenario in ${command}`, () => {
    const args = `dist/bench/${command}`.split(' ')
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
    assert.equal(status, 1)
    assert.match(stderr, /"plian" is not one of plain, arguments/)
  })
}
