// npm run bench -- --scenarios plain,body --sides fastify,plugin --starts 3 --rounds 8 --requests 10000 --chart file.svg
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { chart, type Group } from './chart.js'
import { count, pick } from './command-line.js'
import { measure } from './measure.js'
import { machine, quantile, report } from './report.js'
import { scenarios } from './scenarios.js'
import { sides } from './sides.js'

const text = { type: 'string' } as const
const { values } = parseArgs({
  options: { starts: text, rounds: text, requests: text, scenarios: text, sides: text, chart: text },
})
const plan = {
  starts: count('starts', values.starts ?? '3', 20),
  rounds: count('rounds', values.rounds ?? '10', 100),
  requests: count('requests', values.requests ?? '5000', 1_000_000),
}
const runnable = pick(sides, values.sides?.split(',')).filter((side) => side.prepare?.() ?? true)

console.log(machine)
console.log(
  `Median (middle half) of ${plan.starts} starts × ${plan.rounds} rounds of ${plan.requests} requests`,
)
const groups: Group[] = []
for (const scenario of pick(scenarios, values.scenarios?.split(','))) {
  const samples = await measure(
    runnable.filter((side) => !scenario.fastifyOnly || !side.prepare),
    scenario,
    plan,
  )
  console.log(`\n${scenario.title} (the plugin's target: ${scenario.target.toFixed(2)})\n${report(samples)}`)
  const ratios = new Map(
    [...samples].map(([side, each]) => [
      side,
      quantile(
        each.map(({ ratio }) => ratio),
        0.5,
      ),
    ]),
  )
  groups.push({ title: scenario.title, ratios })
}
if (values.chart) writeFileSync(values.chart, chart(groups))
