import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { toAnswer } from '../../src/cli/compare/answer.js'
import { compare } from '../../src/cli/compare/compare.js'
import { describeMismatches, describeRequest, type Answer } from './harness/exchange.js'
import { whyUnsendable } from './harness/http2-gaps.js'
import { createClient, type Client } from './harness/send.js'
import { serve, type Server } from './harness/serve.js'
import { GENERATED, hasTwin, loadCases, loadTwin, readRecording, replayedSuites } from './harness/suites.js'
import type { Case } from './harness/suites.js'

function check({ request, difference }: Case, spring: Answer, ours: Answer): void {
  const mismatches = compare(spring, ours)
  if (difference) {
    assert.equal(ours.status, difference.status, difference.reason)
    assert.ok(mismatches.length > 0, 'The answer now equals Spring’s: take its differs() away.')
  } else if (mismatches.length > 0) {
    assert.fail(`${describeRequest(request)}\n${describeMismatches(mismatches)}`)
  }
}

async function replay(suite: string): Promise<void> {
  const cases = await loadCases(suite)
  const recording = readRecording(suite)
  const key = ({ group, request }: Pick<Case, 'group' | 'request'>) => JSON.stringify([group, request])
  const stale = cases.find((each, index) => !recording[index] || key(each) !== key(recording[index]))
  const inStep = !stale && cases.length === recording.length

  it('has a recorded answer for each request', () => {
    const where = stale ? `at ${describeRequest(stale.request)}` : 'after the last request'
    assert.ok(inStep, `The recording is out of step ${where}. Run: npm run parity:record -- ${suite}`)
  })
  if (!inStep) return
  if (!hasTwin(suite)) return void it.todo(`replays ${cases.length} requests, once it has a twin.ts`)

  describe('answers as Spring does', () => {
    let server: Server | undefined
    let client: Client
    before(async () => {
      server = await serve(await loadTwin(suite))
      client = createClient(server.port)
    })
    after(() => server?.close())

    for (const [index, each] of cases.entries()) {
      it(
        `${each.group}: ${describeRequest(each.request)}`,
        { skip: whyUnsendable(each.request) },
        async () => {
          check(each, recording[index]!.response, toAnswer(await client(each.request)))
        },
      )
    }
  })
}

for (const suite of replayedSuites()) {
  if (suite !== GENERATED) describe(`parity: ${suite}`, () => replay(suite))
}
