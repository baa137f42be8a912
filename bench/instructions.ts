// npm run bench:instructions -- [--misses] [scenario…]: counts instructions with Valgrind, which a busy machine doesn't change.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { pick } from './command-line.js'
import { load, warmUp } from './load.js'
import { machine, quantile, table } from './report.js'
import { scenarios, type Scenario } from './scenarios.js'
import { startServer } from './server.js'
import { sides, type Side } from './sides.js'

const REQUESTS = 2000
// The median of these leaves out one in which V8 happens to compile or to collect the old generation.
const WINDOWS = [1, 2, 3]

const { values, positionals: names } = parseArgs({
  options: { misses: { type: 'boolean' } },
  allowPositionals: true,
})
const counted = values.misses
  ? { title: 'First-level cache misses per request', events: ['I1mr', 'D1mr', 'D1mw'] }
  : { title: 'Instructions per request', events: ['Ir'] }

function totalIn(dump: string): number {
  const columns = (line: RegExp) => line.exec(dump)?.[1]?.split(' ') ?? []
  const events = columns(/^events: (.*)/m)
  const totals = columns(/^totals: (.*)/m)
  return counted.events.reduce((sum, event) => sum + Number(totals[events.indexOf(event)]), 0)
}

/** The server's own share of a request, without the kernel's. */
async function count(side: Side, { request }: Scenario): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'instructions-'))
  const [node = '', ...args] = side.command
  // Counting starts after the warm-up, which runs many times faster without it.
  const valgrind = [
    'valgrind',
    '-q',
    '--tool=callgrind',
    '--instr-atstart=no',
    `--cache-sim=${values.misses ? 'yes' : 'no'}`,
    `--callgrind-out-file=${folder}/out`,
  ]
  const server = await startServer({ ...side, command: [...valgrind, node, '--single-threaded', ...args] })
  const control = (...flags: string[]) =>
    execFileSync('callgrind_control', [...flags, String(server.pid)], { stdio: 'ignore' })
  try {
    await warmUp(server.port, request, side.warmUp)
    control('--instr=on')
    const totals = []
    for (const window of WINDOWS) {
      await load(server.port, request, REQUESTS)
      control('--dump')
      totals.push(totalIn(readFileSync(`${folder}/out.${window}`, 'latin1')))
    }
    return quantile(totals, 0.5) / REQUESTS
  } finally {
    await server.stop()
    rmSync(folder, { recursive: true })
  }
}

const compared = pick(sides, ['fastify', 'plugin'])
const rows = []
for (const scenario of pick(scenarios, names.length > 0 ? names : undefined)) {
  const [fastify = NaN, plugin = NaN] = await Promise.all(compared.map((side) => count(side, scenario)))
  rows.push([scenario.title, fastify.toFixed(0), plugin.toFixed(0), (plugin / fastify).toFixed(3)])
  console.error(`${scenario.name}: ${rows.at(-1)?.at(-1)}`)
}
console.log(`${machine}\n${table([counted.title, 'Fastify', 'Plugin', 'Ratio'], rows)}`)
