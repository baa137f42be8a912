import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'

const vitest = fileURLToPath(new URL('vitest.mjs', import.meta.resolve('vitest/package.json')))

/** Runs a compiled spec beside this file, and gives the exit code and how each test ended. */
function run(spec: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [vitest, 'run', '--reporter=json', spec], {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8',
  })
  assert.match(stdout, /^\{/, stderr)
  const report = JSON.parse(stdout) as {
    testResults: { assertionResults: { status: string; failureMessages: string[] }[] }[]
  }
  return {
    status,
    tests: report.testResults.flatMap((file) => file.assertionResults),
    output: stdout + stderr,
  }
}

test('the kit runs under Vitest', () => {
  const { status, tests, output } = run('pets.spec.js')
  assert.deepEqual([status, ...tests.map((each) => each.status)], [0, 'passed', 'passed'], output)
})

test('a forgotten await fails its own test under Vitest', () => {
  const { status, tests, output } = run('forgotten.spec.js')
  assert.deepEqual([status, ...tests.map((each) => each.status)], [1, 'failed', 'failed'], output)
  assert.match(tests[0]?.failureMessages[0] ?? '', /Expected: 410[^]*forgotten\.spec/)
  assert.match(tests[1]?.failureMessages[0] ?? '', /Expected: 409[^]*forgotten\.spec/)
})
