import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { report } from '../../bench/report.js'

test("the benchmark's sides agree, and it prints their ratio", async () => {
  const main = fileURLToPath(new URL('../../bench/main.js', import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, [main, '--rounds', '1', '--requests', '100'])
  assert.match(stdout, /spring-mapping +[\d.]+ \(.+\) +[\d.]+ \(.+\)/)
})

test('a ratio is the median of the rounds, each against its own baseline', () => {
  const table = report([
    { side: 'a', cpu: [10, 20, 40, 10] },
    { side: 'b', cpu: [30, 20, 80, 10] },
  ])
  assert.match(table, /b +25\.0 \(10\.0 to 80\.0\) +1\.50 \(1\.00 to 3\.00\)/)
})
