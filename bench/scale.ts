// npm run bench:scale: how cost grows with the number of mappings and with the size of a request.
import { execFileSync } from 'node:child_process'
import { inputGrowth } from './input-growth.js'
import { measure } from './measure.js'
import { machine, report, summarise, table } from './report.js'
import { nodeSide } from './sides.js'

const startUp = (...args: string[]) =>
  Number(execFileSync(process.execPath, ['dist/bench/start-up.js', ...args]))

function compare(title: string, plugin: string[], fastify: string[]): string[] {
  const pairs = Array.from({ length: 9 }, () => [startUp(...plugin), startUp(...fastify)] as const)
  return [
    title,
    summarise(
      pairs.map(([ours]) => ours),
      0,
    ),
    summarise(
      pairs.map(([, plain]) => plain),
      0,
    ),
    summarise(
      pairs.map(([ours, plain]) => ours / plain),
      2,
    ),
  ]
}

const rows = [
  compare('the import', ['import', 'plugin'], ['import', 'fastify']),
  ...['5', '500', '1500', '5000'].map((routes) =>
    compare(`${routes} mappings`, ['plugin', routes], ['fastify', routes]),
  ),
]
console.log(`${machine}\n\n${table(['Start-up', 'Plugin ms', 'Plain Fastify ms', 'Ratio'], rows)}`)

const sizes = ['50', '5000'].map((mappings) =>
  nodeSide(`${mappings} mappings`, 'dist/bench/sides/many.js', mappings),
)
console.log(
  `\n${report(await measure(sizes, { request: { path: '/r7/42/items' } }, { starts: 3, rounds: 10, requests: 5000 }))}`,
)
console.log(`\n${await inputGrowth()}`)
