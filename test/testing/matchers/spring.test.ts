import assert, { AssertionError } from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { content, jsonPath, xpath, type MessageMatcher } from '../../../src/testing/matchers/index.js'
import { readJsonPath } from '../../../src/testing/matchers/json-path.js'
import { parseRelaxed } from '../../../src/testing/matchers/json/parse.js'
import { messageOf } from './message.js'

const read = (name: string): string =>
  readFileSync(new URL(`../../../../test/testing/matchers/spring/${name}`, import.meta.url), 'utf8').trimEnd()

const body = read('body.json')
const recorded = read('answers.txt')
  .split('\n')
  .map((line) => line.split(' => ') as [string, string])

/** Where the answer here is meant to differ. docs/matchers.md gives the reasons. */
const DIFFERENT: Record<string, string> = {
  'read :: $..id.length()': '3',
  'value :: $.weight :: 1': 'fails',
  'lenient :: [1,2] :: [1.0,2.0]': 'passes',
  'lenient :: [{},{a:1}] :: [{"a":1},{"b":1}]': 'passes',
  'lenient :: {a:9007199254740993} :: {"a":9007199254740992}': 'fails',
  'strict :: {a:9007199254740993} :: {"a":9007199254740992}': 'fails',
  'lenient :: {a:1} :: {a:1}': 'fails',
  'strict :: {a:1} :: {a:1}': 'fails',
}

function matcherOf(kind: string, first: string, second: string): [MessageMatcher, string] {
  if (kind === 'value') return [jsonPath(first).value(parseRelaxed(second) as object), body]
  if (kind === 'lenient' || kind === 'strict') return [content().json(first, kind === 'strict'), second]
  if (kind === 'xml') return [content().xml(first), second]
  if (kind === 'xpath') return [xpath(first).exists(), second]
  return [jsonPath(first)[kind as 'exists'](), body]
}

async function answerTo(question: string): Promise<unknown> {
  const [kind = '', first = '', second = ''] = question.split(' :: ')
  try {
    if (kind === 'read')
      return await readJsonPath(body, first).then((value) => (value === undefined ? 'fails' : value))
    const [matcher, text] = matcherOf(kind, first, second)
    await matcher(messageOf(text))
    return 'passes'
  } catch (error) {
    if (error instanceof AssertionError || error instanceof SyntaxError) return 'fails'
    throw error
  }
}

test('every case is recorded', () => {
  assert.deepEqual(
    recorded.map(([question]) => question),
    read('cases.txt').split('\n'),
  )
})

for (const [question, answer] of recorded)
  test(question, async () => {
    assert.notEqual(DIFFERENT[question], answer)
    assert.deepEqual(await answerTo(question), parseRelaxed(DIFFERENT[question] ?? answer))
  })
