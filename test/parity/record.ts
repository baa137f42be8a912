import { writeFileSync } from 'node:fs'
import { recordGenerated } from './generated/record.js'
import { toAnswer } from '../../src/cli/compare/answer.js'
import { build, type Build } from './harness/build.js'
import type { Exchange } from './harness/exchange.js'
import { createClient } from './harness/send.js'
import { withSpring } from './harness/spring.js'
import { GENERATED, loadCases, selectSuites, suiteFile } from './harness/suites.js'

async function recordSuite(built: Build): Promise<string> {
  const cases = await loadCases(built.suite)
  const exchanges: Exchange[] = []
  await withSpring(built, [], async (port) => {
    const client = createClient(port)
    for (const { group, request } of cases) {
      exchanges.push({ group, request, response: toAnswer(await client(request)) })
    }
  })
  const lines = exchanges.map((exchange) => `${JSON.stringify(exchange)}\n`)
  writeFileSync(suiteFile(built.suite, 'answers.jsonl'), lines.join(''))
  return `${lines.length} answers`
}

for (const suite of selectSuites(process.argv.slice(2))) {
  try {
    const built = build(suite)
    const summary = await (suite === GENERATED ? recordGenerated(built) : recordSuite(built))
    writeFileSync(suiteFile(suite, 'versions.json'), `${JSON.stringify(built.versions, null, 2)}\n`)
    console.log(`${suite} on Spring Boot ${built.versions.springBoot}: ${summary}`)
  } catch (error) {
    console.error(`${suite} was not recorded. ${error instanceof Error ? error.message : String(error)}`)
    process.exitCode = 1
  }
}
