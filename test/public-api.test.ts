import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { it } from 'node:test'
import { publicMembers } from './public-api.members.js'

const ENTRIES = { '.': 'index.ts', './client': 'src/client/index.ts', './testing': 'src/testing/index.ts' }
const LIST = 'test/public-api.txt'
const MEMBERS = 'test/public-api.members.txt'

/** Read from the source, since types leave nothing behind at run time. */
function exportsOf(file: string): string[] {
  const source = readFileSync(file, 'utf8')
  const found = (pattern: RegExp) => Array.from(source.matchAll(pattern), ([, text = '']) => text)
  return [
    ...found(/^export (?:type )?\* from '(.*)\.js'/gm).flatMap((path) =>
      exportsOf(join(dirname(file), `${path}.ts`)),
    ),
    ...found(/^export (?:type )?\{([^}]*)\}/gm).flatMap((names) => names.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...found(/^export \* as (\w+)/gm),
    ...found(/^export (?:abstract |async )?(?:class|const|function|interface|type) (\w+)/gm),
  ]
}

const listed = Object.entries(ENTRIES).flatMap(([entry, file]) =>
  [...new Set(exportsOf(file))].sort().map((name) => `${entry} ${name}`),
)

// A released name stays for good. After adding one on purpose, run the test with UPDATE_PUBLIC_API=1.
it('exports exactly the pinned names', () => {
  if (process.env.UPDATE_PUBLIC_API) writeFileSync(LIST, `${listed.join('\n')}\n`)
  assert.deepEqual(listed, readFileSync(LIST, 'utf8').trim().split('\n'))
})

it('has exactly the pinned members, options and attributes', () => {
  const members = publicMembers(ENTRIES)
  if (process.env.UPDATE_PUBLIC_API) writeFileSync(MEMBERS, `${members.join('\n')}\n`)
  assert.deepEqual(members, readFileSync(MEMBERS, 'utf8').trim().split('\n'))
})

it('finds in the source every name that the package exports at run time', async () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  assert.deepEqual(Object.keys(exports).sort(), [...Object.keys(ENTRIES), './package.json'].sort())
  for (const entry of Object.keys(ENTRIES)) {
    const names = Object.keys(await import(`fastify-spring-mapping${entry.slice(1)}`))
    assert.deepEqual(
      names.filter((name) => !listed.includes(`${entry} ${name}`)),
      [],
    )
  }
})
