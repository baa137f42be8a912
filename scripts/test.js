// Runs the compiled tests. `npm test -- mapping http` runs only the files whose path has one of the words,
// and a word such as `-docs/` leaves files out.
// The files are listed here because Node 20 takes no globs and Node 24 takes no folders.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'

const folder = join('dist', 'test')
const given = process.argv.slice(2)
const words = given.filter((word) => !word.startsWith('-'))
const leftOut = given.filter((word) => word.startsWith('-')).map((word) => word.slice(1))
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.js'))
  .filter((file) => words.length === 0 || words.some((word) => file.includes(word)))
  .filter((file) => !leftOut.some((word) => file.includes(word)))
  .map((file) => join(folder, file))

if (files.length === 0) {
  console.error(`No test file in ${folder} matches: ${given.join(' ')}`)
  process.exit(1)
}

const flags = [
  '--test',
  `--test-concurrency=${availableParallelism()}`,
  '--test-reporter=./scripts/reporter.js',
]
const { status } = spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit' })
process.exit(status ?? 1)
