import assert from 'node:assert/strict'
import { test } from 'node:test'
import Fastify from 'fastify'
import { inspectorOf, type Question } from '../../src/routing/inspector.js'
import { readRecording, toComparable } from '../parity/generated/recording.js'
import { generateTables, SEED } from '../parity/generated/tables.js'
import { twinOf } from '../parity/generated/twin.js'
import type { Request } from '../parity/harness/exchange.js'

function toQuestion({ method, url, headers, body = '' }: Request): Question {
  const lines = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value] as const),
  )
  const isForm = headers['content-type'] === 'application/x-www-form-urlencoded'
  return {
    method,
    url,
    headers: [...lines, ['content-length', String(body.length)]],
    form: isForm ? [...new URLSearchParams(body)] : [],
  }
}

test("each explanation of a generated request names Spring's winner, or its refusal", async (t) => {
  const tables = generateTables(SEED)
  const { outcomes } = readRecording()
  const app = Fastify()
  t.after(() => app.close())
  await twinOf(tables)(app)
  const inspector = (await inspectorOf(app.server))!
  const reasons = new Set<string>()

  for (const [number, { requests }] of tables.entries()) {
    for (const [index, request] of requests.entries()) {
      const answer = inspector.explain(toQuestion(request))
      const context = JSON.stringify({ request, answer, spring: outcomes[number]![index] })
      const having = (wanted: string) =>
        answer.candidates.filter(({ result }) => result === wanted).map(({ handler }) => handler)
      const id = /\.(\w+)\(\)$/.exec(answer.handler ?? '')?.[1]
      // A winner may still end in 406, when its result can't be written.
      const agrees = outcomes[number]![index]!.map(toComparable).some(
        ({ status, headers }) =>
          headers['x-handler'] === id && (id !== undefined || status === (answer.status ?? 200)),
      )
      assert.ok(agrees, context)
      // Only a request that is itself malformed has a best mapping and no handler.
      if (answer.exception !== 'ResponseStatusException')
        assert.deepEqual(having('best'), answer.handler ? [answer.handler] : [], context)
      assert.equal(having('tied').length > 1, answer.outcome === 'ambiguous', context)
      for (const { result, on } of answer.candidates) if (on) reasons.add(`${result} ${on}`)
    }
  }
  const conditions = ['method', 'params', 'headers', 'consumes', 'produces']
  assert.deepEqual(
    reasons,
    new Set(['outranked path', ...conditions.flatMap((on) => [`unmet ${on}`, `outranked ${on}`])]),
  )
})
