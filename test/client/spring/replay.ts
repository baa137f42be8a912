import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { linesOf, parseCase, type Recorded } from './cases.js'
import { startServer } from './server.js'
import { runnerFor } from './words.js'

/** Leaves out what doesn't count: a part's length and the order of its headers, the test client's own
 * header, the space between cookies, and the class of a refusal. */
function comparable(text: string): string {
  return text
    .replace(/(?<=BOUNDARY\r\n)[^]*?(?=\r\n\r\n)/g, (head) =>
      head
        .split('\r\n')
        .filter((line) => !line.startsWith('Content-Length'))
        .sort()
        .join('\r\n'),
    )
    .replace(/^webtestclient-request-id: .*\n/m, '')
    .replace(/^cookie: .*/m, (line) => line.replaceAll('; ', ';'))
    .replace(/^throws (?:IllegalArgumentException|TypeError|SpringProblem)$/, 'is refused')
}

/**
 * Runs a folder's cases against Spring's recording. Its differences.txt has what is meant to differ: a case,
 * then an indented line for each thing that happens here instead.
 */
export async function replay(folder: string, judge = (outcome: string) => outcome): Promise<void> {
  const server = await startServer()
  after(server.close)
  const run = runnerFor(server.url)
  const recorded = linesOf(`${folder}/answers.jsonl`).map((line) => JSON.parse(line) as Recorded)
  const meant = new Map<string, string[]>()
  let last: string[] = []
  for (const line of linesOf(`${folder}/differences.txt`))
    if (line.startsWith('  ')) last.push(line.trim())
    else meant.set(line, (last = []))

  test('every case is recorded', () => {
    const lines = linesOf(`${folder}/cases.txt`)
    assert.deepEqual(
      recorded.map(({ line }) => line),
      lines,
    )
    for (const line of meant.keys()) assert.ok(lines.includes(line), line)
  })

  for (const { line, sent, outcomes } of recorded)
    test(line, async () => {
      const { java, replies } = parseCase(line)
      assert.deepEqual(Object.keys(outcomes), replies)
      const differences: { here: string; spring: string }[] = []
      for (const reply of replies) {
        const here = judge(comparable((await run(java, reply)).replaceAll(server.url, '(server)')))
        const spring = judge(comparable(outcomes[reply]!))
        if (here !== spring) differences.push({ here: `${reply || 'outcome'}: ${here}`, spring })
      }
      const [here = '', spring = ''] = [server.takeSent(), sent].map((all) =>
        JSON.stringify(all.map(comparable)),
      )
      if (here !== spring) differences.push({ here: `sent: ${here}`, spring })
      const report = differences.map((each) => `  ${each.here}\n  # Spring: ${each.spring}`)
      assert.deepEqual(
        differences.map((each) => each.here),
        meant.get(line) ?? [],
        `Differs from differences.txt:\n${line}\n${report.join('\n')}\n`,
      )
    })
}
