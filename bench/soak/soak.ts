import { Client } from './client.js'
import type { CheckName } from './faults.js'
import { closeUnderLoad, sendMixed } from './load.js'
import type { Remote } from './remote.js'

const ROUNDS = 10
const WARM_UP_ROUNDS = 3
// Caches start over when full, which moves a single reading by as much as the allowance.
const READINGS_PER_ROUND = 10
const HEAP_ALLOWANCE = 2 ** 20

export type Verdicts = Record<CheckName, { holds: boolean; found: string }>

const mebibytes = (bytes: number) => `${(bytes / 2 ** 20).toFixed(2)} MiB`
const none = (count: number, what: string, example?: string) => ({
  holds: count <= 0,
  found: `${count} ${what}${example ? `, such as ${example}` : ''}`,
})

export async function soak(server: Remote, requests: number): Promise<Verdicts> {
  const client = new Client(await server.ask('listen'))
  const before = await server.ask('leftovers')
  const heaps: number[] = []
  let wrong = 0
  let example: string | undefined
  const noteWrong = (what: string) => {
    wrong++
    example ??= what
  }
  for (let round = 0, sent = 0; round < ROUNDS; round++) {
    const readings: number[] = []
    while (readings.length < READINGS_PER_ROUND) {
      const share = (round + (readings.length + 1) / READINGS_PER_ROUND) / ROUNDS
      const count = Math.round(requests * share) - sent
      await sendMixed(client, count, noteWrong)
      sent += count
      readings.push(await server.ask('heap'))
    }
    heaps.push(readings.reduce((sum, each) => sum + each) / readings.length)
    const range = `${mebibytes(Math.min(...readings))} to ${mebibytes(Math.max(...readings))}`
    console.log(`${String(sent).padStart(9)} requests  ${mebibytes(heaps.at(-1)!)}  (${range})`)
  }
  const after = await server.ask('leftovers')
  const { inFlight, lost } = await closeUnderLoad(client, server)
  const closed = await server.ask('leftovers')
  const rejections = await server.ask('rejections')
  const left = (what: keyof typeof before) => Math.max(after[what], closed[what]) - before[what]
  const growth = heaps.at(-1)! - heaps[WARM_UP_ROUNDS - 1]!

  return {
    heap: { holds: growth <= HEAP_ALLOWANCE, found: `${mebibytes(growth)} of growth after warm-up` },
    files: none(left('files'), 'left'),
    timers: none(left('timers'), 'left'),
    listeners: none(left('listeners'), 'left'),
    rejections: none(rejections.length, 'unhandled', rejections[0]),
    answers: none(wrong, 'wrong', example),
    close: { holds: inFlight > 0 && lost.length === 0, found: `${inFlight} in flight, ${lost.length} lost` },
  }
}
