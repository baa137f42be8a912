import assert, { AssertionError } from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import {
  get,
  InternalResourceViewResolver,
  Matchers,
  MockMvcResultMatchers,
  standaloneSetup,
  type MvcResult,
  type ResultMatcher,
} from '../../../src/testing/index.js'
import * as twin from './mvc-twin.js'

const read = (name: string): string[] =>
  readFileSync(new URL(`../../../../test/testing/matchers/spring/mvc/${name}`, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n')

/** The requests on which the verdict here is meant to differ. docs/matchers.md gives the reasons. */
const DIFFERENT: Record<string, string> = {
  'status.reason("No endpoint GET /nowhere.")': 'unmapped',
  'header.exists("Content-Type")': 'later',
  'header.longValue("Content-Length", 15)': 'json',
  'header.string("Content-Type", "text/plain;charset=UTF-8")': 'text later',
  'header.longValue("Content-Length", 3)': 'later',
  'cookie.comment("id", "hi")': 'extra',
  'cookie.version("id", 0)': 'extra',
  'cookie.version("id", 1)': 'extra',
  'content.string("Leo")': 'later',
  'content.string("")': 'later',
  'content.contentType("text/plain;charset=utf-8")': 'text later',
  'content.contentType("text/plain;charset=ISO-8859-1")': 'text',
  'content.contentTypeCompatibleWith("text/*")': 'later',
  'content.contentTypeCompatibleWith("*/*")': 'later',
  'content.encoding("UTF-8")': 'text later',
  'content.encoding("utf-8")': 'text json utf8 versioned problem later',
  'content.encoding("ISO-8859-1")': 'text later',
}

function call(target: object, name: string, args: unknown[]): object {
  return (Reflect.get(target, name) as (...args: unknown[]) => object)(...args.map(valueOf))
}

function valueOf(json: unknown): unknown {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return json
  const [name, value] = Object.entries(json)[0]!
  return name === 'class' ? Reflect.get(twin, value) : call(Matchers, name, value)
}

function matcherOf(line: string): ResultMatcher {
  const [, group, name = '', args] = /^(?:(\w+)\.)?(\w+)\((.*)\)$/.exec(line)!
  const target = group ? call(MockMvcResultMatchers, group, []) : MockMvcResultMatchers
  return call(target, name, JSON.parse(`[${args}]`)) as ResultMatcher
}

async function passes(matcher: ResultMatcher, result: MvcResult): Promise<boolean> {
  try {
    await matcher(result)
    return true
  } catch (error) {
    if (error instanceof AssertionError) return false
    throw error
  }
}

const mvc = await standaloneSetup(twin.Api, twin.Pages)
  .setViewResolvers(new InternalResourceViewResolver('/views/', '.html'))
  .build()
const results = new Map<string, MvcResult>()
for (const [name = '', url = ''] of read('requests.txt').map((line) => line.split(' ')))
  results.set(name, await mvc.perform(get(url)))
await mvc.close()

const recorded = read('answers.txt').map((line) => line.split(' =>') as [string, string])

test('every matcher is recorded', () => {
  assert.deepEqual(
    recorded.map(([line]) => line),
    read('matchers.txt'),
  )
})

for (const [line, answer] of recorded)
  test(line, async () => {
    const passesInSpring = new Set(answer.split(' '))
    const differing: string[] = []
    for (const [name, result] of results)
      if ((await passes(matcherOf(line), result)) !== passesInSpring.has(name)) differing.push(name)
    assert.equal(differing.join(' '), DIFFERENT[line] ?? '')
  })
