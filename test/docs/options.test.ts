import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { OPTIONS } from '../../src/options.js'
import { is, type Shape } from '../../src/support/shape.js'
import { linksIn } from './links.js'
import { readPage } from './pages.js'

const page = readPage('docs/options.md')
const rows = Array.from(page.text.matchAll(/^\| `([\w.]+)` +\|.*/gm), ([text, option = '']) => ({
  option,
  text,
}))

const pathsOf = (shape: Shape): string[] =>
  Object.entries(shape).flatMap(([key, rule]) =>
    'keys' in rule ? pathsOf(rule.keys).map((path) => `${key}.${path}`) : key,
  )

/** The page names an option in full, or else its parent's row or a page which that links to names its key. */
function isDocumented(path: string): boolean {
  if (page.text.includes(`\`${path}\``)) return true
  const key = new RegExp(`\`(?:[\\w.]+\\.)?${path.split('.').at(-1)}\``)
  return rows
    .filter(({ option }) => path.startsWith(`${option}.`))
    .flatMap(({ text }) => [text, ...linksIn(text, page).map((link) => readPage(link.path).text)])
    .some((text) => key.test(text))
}

const undocumented = (shape: Shape) => pathsOf(shape).filter((path) => !isDocumented(path))

describe('docs/options.md', () => {
  it('has every option, or links to the page that has', () => {
    assert.deepEqual(undocumented(OPTIONS), [])
  })

  it('has no row for an option that does not exist', () => {
    const paths = pathsOf(OPTIONS)
    assert.ok(rows.length > 0)
    assert.deepEqual(
      rows
        .map(({ option }) => option)
        .filter((option) => !paths.some((path) => `${path}.`.startsWith(`${option}.`))),
      [],
    )
  })

  it('would fail over a new option or nested key', () => {
    const shape = { colour: is.string, views: { keys: { root: is.string, colour: is.string } } }
    assert.deepEqual(undocumented(shape), ['colour', 'views.colour'])
  })
})
