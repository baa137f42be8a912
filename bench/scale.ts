// npm run bench:scale: how cost grows with the number of mappings and with the size of a request.
import { execFileSync } from 'node:child_process'
import { inputGrowth } from './input-growth.js'
import { measure } from './measure.js'
import { machine, quantile, report, summarise, table } from './report.js'
import { nodeSide } from './sides.js'

const startUp = (...args: string[]) =>
  Number(execFileSync(process.execPath, ['dist/bench/start-up.js', ...args]))
const times = <T>(count: number, run: () => T) => Array.from({ length: count }, run)

console.log(
  `${machine}\n\nImport, after Fastify's own: ${summarise(
    times(9, () => startUp('import')),
    0,
  )} ms\n`,
)

const rows = ['500', '1500', '5000'].map((routes) => {
  const pairs = times(3, () => [startUp('plugin', routes), startUp('fastify', routes)] as const)
  const median = (read: (pair: (typeof pairs)[number]) => number, digits: number) =>
    quantile(pairs.map(read), 0.5).toFixed(digits)
  return [
    routes,
    median(([plugin]) => plugin, 0),
    median(([, plain]) => plain, 0),
    median(([plugin, plain]) => plugin / plain, 2),
  ]
})
console.log(table(['Mappings', 'Start-up ms', 'Plain Fastify ms', 'Ratio'], rows))

const sizes = ['50', '5000'].map((mappings) =>
  nodeSide(`${mappings} mappings`, 'dist/bench/sides/many.js', mappings),
)
console.log(
  `\n${report(await measure(sizes, { request: { path: '/r7/42/items' } }, { starts: 3, rounds: 6, requests: 5000 }))}`,
)
console.log(`\n${await inputGrowth()}`)
