import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromJavaRegex } from '../../src/mapping/java-regex.js'

const compile = (regex: string): RegExp => new RegExp(`^(?:${fromJavaRegex(regex)})$`, 'su')

const CASES: [regex: string, taken: string, refused: string][] = [
  [String.raw`\p{Alpha}+`, 'aZ', 'é'],
  [String.raw`\P{Alpha}`, 'é', 'a'],
  [String.raw`[\p{Digit}-x]+`, '1-x', 'a'],
  [String.raw`[\w-.]+`, 'a-.', ','],
  [String.raw`\s`, ' ', '\u00a0'],
  [String.raw`[\S]`, '\u00a0', ' '],
  [String.raw`\v`, '\n', ' '],
  [String.raw`\Qa.b\E+`, 'a.bb', 'axb'],
  [String.raw`\Aa\-\_\\\z`, 'a-_\\', 'a'],
  [String.raw`[]a]+`, ']a', 'b'],
  [String.raw`[^]a]`, 'b', ']'],
  [String.raw`(?i)jpe?g|\x41`, 'JpG', 'png'],
  [String.raw`(?i)[^a-c]`, 'D', 'B'],
  [String.raw`(?i)[-k]é`, 'Ké', 'kÉ'],
]

for (const [regex, taken, refused] of CASES) {
  test(`${regex} means what it does in Java`, () => {
    assert.match(taken, compile(regex))
    assert.doesNotMatch(refused, compile(regex))
  })
}

test('what JavaScript cannot express is refused', () => {
  for (const regex of ['a++', '(?>a)', '[a-z&&[^b]]', '[a[b]]', '\\h', '[]', '(?i)(a)\\1', '[\\P{Alpha}]'])
    assert.throws(() => compile(regex), SyntaxError, regex)
})
