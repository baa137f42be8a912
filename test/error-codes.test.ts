import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'

const codesIn = (text: string, pattern: RegExp) =>
  [...new Set(Array.from(text.matchAll(pattern), ([, code = '']) => code))].sort((a, b) => a.localeCompare(b))

it('documents exactly the codes that the source has', () => {
  const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join('src', file), 'utf8'))
    .join('\n')
  const documented = codesIn(readFileSync('docs/error-codes.md', 'utf8'), /`(SPRING_[A-Z_]+)`/g)
  assert.ok(documented.length > 0)
  assert.deepEqual(documented, codesIn(source, /'(SPRING_[A-Z_]+)'/g))
})
