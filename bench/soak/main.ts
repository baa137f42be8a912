// npm run soak -- [--requests 1000000] [--minutes 30] [--plant heap]. See docs/soak.md.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { FAULTS } from './faults.js'
import { startServer } from './remote.js'
import { soak } from './soak.js'

function refuse(message: string): never {
  console.error(message)
  process.exit(2)
}

function wholeNumber(name: string, text: string, least: number, most: number): number {
  const value = Number(text)
  if (Number.isInteger(value) && value >= least && value <= most) return value
  return refuse(`--${name} takes a whole number from ${least} to ${most}, not "${text}".`)
}

const { values } = parseArgs({
  options: {
    requests: { type: 'string', default: '1000000' },
    minutes: { type: 'string', default: '30' },
    plant: { type: 'string', multiple: true, default: [] },
  },
})
const requests = wholeNumber('requests', values.requests, 1000, 100_000_000)
const minutes = wholeNumber('minutes', values.minutes, 1, 1440)
if (values.plant.some((name) => !Object.hasOwn(FAULTS, name)))
  refuse(`--plant takes one of: ${Object.keys(FAULTS).join(', ')}.`)

const uploads = mkdtempSync(join(tmpdir(), 'soak-'))
process.on('exit', () => rmSync(uploads, { recursive: true, force: true }))
process.on('SIGINT', () => process.exit(130))
setTimeout(() => refuse(`The soak did not finish in ${minutes} min.`), minutes * 60_000).unref()

const server = await startServer(uploads, values.plant)
try {
  const verdicts = Object.entries(await soak(server, requests))
  for (const [name, { holds, found }] of verdicts) console.log(`${holds ? 'ok  ' : 'FAIL'} ${name}: ${found}`)
  console.log(`Node ${process.versions.node}, ${Math.round(process.uptime())} s`)
  if (verdicts.some(([, { holds }]) => !holds)) process.exitCode = 1
} finally {
  server.stop()
}
