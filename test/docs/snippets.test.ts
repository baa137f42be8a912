import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { typeErrors } from './compile.js'
import { readManual, snippetsOf } from './pages.js'

const ROTTEN = [
  ['a name that the package lacks', 'TS2304', '@Lookup find() {}'],
  ['an import that the package lacks', 'TS2614', "import { Lookup } from 'fastify-spring-mapping'"],
  ['a misspelt option', 'TS2769', "await app.register(springMapping, { prefixes: '/api' })"],
  ['a type that does not fit', 'TS1239', "find(@PathVariable('id', int) id: string) {}"],
  ['a method that is gone', 'TS2339', 'return ResponseEntity.teapot()'],
  ["a misuse of a fixture's name", 'TS2345', "this.pets.find('seven')"],
  ['an incomplete import', 'TS2304', "import { int } from 'fastify-spring-mapping'\nlistOf(int)"],
] as const

describe("the manual's snippets", () => {
  const manual = readManual()
  const snippets = manual.flatMap(snippetsOf)
  const rotten = ROTTEN.flatMap(([, , code], index) =>
    snippetsOf({ path: `rotten-${index}.md`, text: `# Title\n\n\`\`\`ts\n${code}\n\`\`\`\n` }),
  )
  let errors: string[] = []
  before(() => {
    errors = typeErrors([...snippets, ...rotten])
  })

  it('are all found', () => {
    const fences = manual.flatMap(({ text }) => text.match(/(```|~~~) *(ts|typescript)/gi) ?? [])
    assert.ok(fences.length > 0)
    assert.equal(snippets.length, fences.length)
  })

  it('compile against the package', () => {
    const report = errors.filter((error) => !error.startsWith('rotten-')).join('\n')
    assert.ok(report === '', `${report}\nDeclare a name that a snippet leaves out in test/docs/fixtures/.`)
  })

  ROTTEN.forEach(([fault, diagnostic, code], index) => {
    it(`would fail, at the right line, over ${fault}`, () => {
      const found = errors.filter((error) => error.startsWith(`rotten-${index}.md`))
      const expected = `rotten-${index}.md:${3 + code.split('\n').length} ${diagnostic}`
      assert.deepEqual(
        found.map((error) => error.split(': ')[0]),
        [expected],
      )
    })
  })
})
