import { existsSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { entryPoints, exportedNames } from './exports.js'
import type { Snippet } from './pages.js'

const FIXTURES = 'test/docs/fixtures'
/** Where a page's relative imports start, if not among the fixtures. */
const FOLDERS: Record<string, string> = { 'docs/parity.md': 'test/parity/suites/my-suite' }
const LEADING_IMPORTS = /^(?:\s*(?:\/\/.*\n\s*)*import [^']*'.*\n)*/

const known = new Map<string, ReadonlySet<string>>()

function namesOf(file: string): ReadonlySet<string> {
  if (!known.has(file)) known.set(file, new Set(existsSync(file) ? exportedNames(file) : []))
  return known.get(file)!
}

/** Makes a snippet a module in which every line keeps the number that it has on its page. */
export function toModule({ page, line, code }: Snippet): string {
  const imports = LEADING_IMPORTS.exec(code)![0]
  const body = `async function snippet(this: Self) {${withClass(code.slice(imports.length))}}`
  const located = imports.replace(/'(\.\.?\/.*)'/g, (_, path: string) =>
    JSON.stringify(resolve(FOLDERS[page] ?? FIXTURES, path)),
  )
  return suppliedImports(page, imports, body) + '\n'.repeat(line - 1) + located + body
}

/** From the first bare method on, a snippet is the inside of a class. */
function withClass(code: string): string {
  const local = code.replace(/^export default /gm, 'const exported = ').replace(/^export /gm, '')
  const paragraphs = local.split(/(?<=\n\n)(?=\S)/)
  const first = paragraphs.findIndex(
    (text) =>
      /^(?:\/\/.*\n)*(?:@|(?:async )?\w+\(\s*@)/.test(text) && !/^(?:@.* |abstract )?class /m.test(text),
  )
  if (first < 0) return local
  return `${paragraphs.slice(0, first).join('')}class Methods extends Self {${paragraphs.slice(first).join('')}}`
}

/** A name comes from the page's fixture, the shared one, or the package, in that order. */
function suppliedImports(page: string, imports: string, body: string): string {
  const fixtures = [basename(page, '.md'), 'shop'].map((name) => resolve(FIXTURES, `${name}.ts`))
  const entries = entryPoints()
  const files = [...fixtures, ...entries.values()]
  // A snippet that shows its imports of an entry point has to show them all.
  const shown = [...entries]
    .filter(([name]) => imports.includes(`'${name}'`))
    .map(([, file]) => namesOf(file))
  const imported = new Set(imports.replace(/'.*'|\/\/.*/g, '').match(/\w+/g))
  return [...new Set(body.match(/\w+/g))]
    .filter((name) => ![imported, ...shown].some((names) => names.has(name)))
    .flatMap((name) => {
      const file = files.find((candidate) => namesOf(candidate).has(name))
      return file ? `import { ${name} } from ${JSON.stringify(file.replace(/\.ts$/, '.js'))};` : []
    })
    .join('')
}
