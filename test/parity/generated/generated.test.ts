import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { toAnswer } from '../../../src/cli/compare/answer.js'
import { compare } from '../../../src/cli/compare/compare.js'
import { describeMismatches, describeRequest, type Request } from '../harness/exchange.js'
import { send } from '../harness/send.js'
import { serve, type Server } from '../harness/serve.js'
import { GENERATED, replayedSuites } from '../harness/suites.js'
import { readRecording, toComparable, toOutcome, type Outcome } from './recording.js'
import { generateTables, hashTables, SEED, type Table } from './tables.js'

async function differences(port: number, request: Request, recorded: Outcome[]): Promise<string[]> {
  const ours = toComparable(toOutcome(toAnswer(await send(port, request))))
  const comparisons = recorded.map((outcome) => compare(toComparable(outcome), ours))
  if (comparisons.some((mismatches) => mismatches.length === 0)) return []
  return [`${describeRequest(request)}\n${comparisons.map(describeMismatches).join('\n  or\n')}`]
}

function describeTable({ mappings }: Table): string[] {
  return mappings.map((mapping) =>
    JSON.stringify(mapping, (_, value) => (value.length === 0 ? undefined : value)),
  )
}

function replay(): void {
  const tables = generateTables(SEED)
  const { seed, hash, outcomes } = readRecording()
  const inStep = seed === SEED && hash === hashTables(tables)

  it('has a recorded answer for each request', () => {
    assert.ok(inStep, 'The generator has changed. Run: npm run parity:record -- generated')
    assert.equal(outcomes.flat().length, tables.flatMap((table) => table.requests).length)
  })
  it('has at least 6,000 requests, and every kind of refusal', () => {
    assert.ok(outcomes.flat().length >= 6000)
    const statuses = new Set(outcomes.flat(2).map((outcome) => toComparable(outcome).status))
    assert.deepEqual(statuses, new Set([200, 400, 404, 405, 406, 415, 500]))
  })
  if (!inStep) return

  describe('answers as Spring does', () => {
    let server: Server | undefined
    before(async () => {
      const { twinOf } = await import('./twin.js')
      server = await serve(twinOf(tables))
    })
    after(() => server?.close())

    for (const [number, table] of tables.entries()) {
      it(`table ${table.root}`, async () => {
        const found = await Promise.all(
          table.requests.map((request, index) =>
            differences(server!.port, request, outcomes[number]![index]!),
          ),
        )
        if (found.flat().length > 0) assert.fail([...describeTable(table), ...found.flat()].join('\n'))
      })
    }
  })
}

if (replayedSuites().includes(GENERATED)) describe('parity: generated', replay)
