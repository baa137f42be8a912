import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { toAnswer } from '../../../src/cli/compare/answer.js'
import type { Build } from '../harness/build.js'
import { describeRequest, type Request } from '../harness/exchange.js'
import { send } from '../harness/send.js'
import { withSpring } from '../harness/spring.js'
import { toOutcome, writeRecording, type Outcome } from './recording.js'
import { generateTables, hashTables, SEED } from './tables.js'

/** Asks two JVMs, to find the answers that depend on the order in which Spring holds its mappings. */
export async function recordGenerated(built: Build): Promise<string> {
  const tables = generateTables(SEED)
  const forward = await ask(built, 't', false)
  // Spring scans its mappings in hash order, which another first segment changes and reversal alone does not.
  const reversed = await ask(built, 'u', true)
  const unsettled: string[] = []
  const outcomes = tables.map(({ requests }, table) =>
    requests.map((request, index) => {
      const seen = [...new Set([forward, reversed].map((run) => run[table]![index]!))]
      if (seen.length > 1) unsettled.push(`\n  ${describeRequest(request)}: ${seen.join(' or ')}`)
      return seen
    }),
  )
  writeRecording({ seed: SEED, hash: hashTables(tables), outcomes })
  return `${outcomes.flat().length} answers, of which ${unsettled.length} depend on order${unsettled.join('')}`
}

function ask(built: Build, letter: string, reverse: boolean): Promise<Outcome[][]> {
  const tables = generateTables(SEED, letter)
  const mappings = tables.flatMap((table) => table.mappings)
  const file = join(built.folder, 'mappings.json')
  writeFileSync(file, JSON.stringify(reverse ? mappings.toReversed() : mappings))

  return withSpring(built, [`parity.mappings=${file}`, 'logging.level.root=off'], async (port) => {
    const outcomes: Outcome[][] = []
    for (const { root, requests } of tables) {
      const outcomeOf = async (request: Request) =>
        toOutcome(toAnswer(await send(port, request))).replaceAll(root, `t${root.slice(1)}`)
      outcomes.push(await Promise.all(requests.map(outcomeOf)))
    }
    return outcomes
  })
}
