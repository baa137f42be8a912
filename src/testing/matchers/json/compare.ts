import { AssertionError } from 'node:assert'
import { createJsonWriter } from '../../../messages/json/write.js'
import { isCondition, isRecord, matches, pairsOff, show } from '../expected.js'
import { parseContent, parseRelaxed } from './parse.js'

/** `LENIENT` allows extra members and any order of items. `STRICT` allows neither. */
export const JsonCompareMode = { STRICT: 'STRICT', LENIENT: 'LENIENT' } as const
export type JsonCompareMode = keyof typeof JsonCompareMode

/** A comparison of your own, which throws on a mismatch. */
export interface JsonComparator {
  assertIsMatch(expectedJson: string, actualJson: string): void
}

export function assertJson(
  content: string,
  given: string | object,
  mode: JsonCompareMode | boolean | JsonComparator,
): void {
  if (typeof mode === 'object')
    return mode.assertIsMatch(typeof given === 'string' ? given : createJsonWriter()(given), content)
  const expected = typeof given === 'string' ? parseRelaxed(given) : asJson(given)
  const actual = parseContent(content, 'JSON content')
  const found = differences(actual, expected, mode === true || mode === 'STRICT', '$')
  if (found.length === 0) return
  throw new AssertionError({
    message: `JSON content\n${found.join('\n')}`,
    actual,
    expected,
    operator: 'json',
  })
}

/** A value as the server would write it, with the matchers in its arrays and literals kept. */
export function asJson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isCondition(value)) return value
  if (Array.isArray(value)) return value.map(asJson)
  if (!isRecord(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null)
    return parseContent(createJsonWriter()(value), 'The expected value')
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(members.map(([key, member]) => [key, asJson(member)]))
}

function differences(actual: unknown, expected: unknown, isStrict: boolean, path: string): string[] {
  const here = (note = ''): string[] => [
    `  ${path}${note}\n    Expected: ${show(expected)}\n      Actual: ${show(actual)}`,
  ]
  if (Array.isArray(expected) && Array.isArray(actual)) {
    if (actual.length !== expected.length) return here(` has ${actual.length} items, not ${expected.length}`)
    if (isStrict || expected.length === 1)
      return expected.flatMap((item, at) => differences(actual[at], item, isStrict, `${path}[${at}]`))
    const fits = (a: unknown, e: unknown): boolean => differences(a, e, false, path).length === 0
    return pairsOff(actual, expected, fits) ? [] : here(', in any order')
  }
  if (isCondition(expected) || !isRecord(expected) || !isRecord(actual))
    return matches(actual, expected) ? [] : here()
  const extra = isStrict ? Object.keys(actual).filter((key) => !Object.hasOwn(expected, key)) : []
  return [
    ...Object.entries(expected).flatMap(([key, member]) =>
      Object.hasOwn(actual, key)
        ? differences(actual[key], member, isStrict, `${path}.${key}`)
        : [`  ${path}.${key} is missing\n    Expected: ${show(member)}`],
    ),
    ...extra.map((key) => `  ${path}.${key} is unexpected\n      Actual: ${show(actual[key])}`),
  ]
}
