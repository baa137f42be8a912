// npm run bench -- --rounds 9 --requests 50000
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { measure } from './measure.js'
import { report } from './report.js'
import { scenarios, sides } from './scenarios.js'
import { startServer, type Server } from './server.js'
import { verify } from './verify.js'

function count(option: string, text: string, limit: number): number {
  const value = Number(text)
  if (Number.isInteger(value) && value >= 1 && value <= limit) return value
  console.error(`--${option} takes a whole number from 1 to ${limit}, not "${text}".`)
  process.exit(1)
}

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '9' }, requests: { type: 'string', default: '50000' } },
})
const plan = {
  rounds: count('rounds', values.rounds, 100),
  requests: count('requests', values.requests, 1_000_000),
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`)
console.log(`Median (lowest to highest) of ${plan.rounds} rounds of ${plan.requests} requests`)

for (const scenario of scenarios) {
  const servers: Server[] = []
  try {
    for (const side of sides) servers.push(await startServer(side, scenario.name))
    await verify(scenario, servers)
    console.log(`\n${scenario.title}`)
    console.log(report(await measure(servers, scenario.request, plan)))
  } finally {
    for (const server of servers) server.stop()
  }
}
