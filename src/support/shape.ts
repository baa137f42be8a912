import { inspect } from 'node:util'
import { Problem, type ProblemCode } from './problem.js'
import { isPlainObject, toArray } from './values.js'

/** What a setting must look like. Plain JavaScript and casts get past the compiler, so start-up checks too. */
export type Rule = { readonly expected: string; test(value: unknown): boolean } | { readonly keys: Shape }
export type Shape = Readonly<Record<string, Rule>>

const ofType = (type: string): Rule => ({ expected: `a ${type}`, test: (value) => typeof value === type })

export const is = {
  string: ofType('string'),
  boolean: ofType('boolean'),
  function: ofType('function'),
  anything: { expected: 'anything', test: () => true },
  array: { expected: 'an array', test: Array.isArray },
  object: { expected: 'an object', test: (value) => typeof value === 'object' && value !== null },
  count: {
    expected: 'a whole number, 0 or more',
    test: (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
  },
  strings: {
    expected: 'a string or an array of strings',
    test: (value) => toArray(value).every((item) => typeof item === 'string'),
  },
} satisfies Shape

export interface Subject {
  readonly noun: string
  readonly unknown: ProblemCode
  readonly invalid: ProblemCode
}

export const OPTION: Subject = {
  noun: 'option',
  unknown: 'SPRING_UNKNOWN_OPTION',
  invalid: 'SPRING_BAD_OPTION',
}

const ATTRIBUTE: Subject = {
  noun: 'attribute',
  unknown: 'SPRING_BAD_ATTRIBUTE',
  invalid: 'SPRING_BAD_ATTRIBUTE',
}

export function shapeProblems(given: object, shape: Shape, subject: Subject, path = ''): Problem[] {
  return Object.entries(given).flatMap(([key, value]: [string, unknown]) => {
    const name = `${subject.noun} "${path}${key}"`
    const rule = Object.hasOwn(shape, key) ? shape[key] : undefined
    if (rule === undefined)
      return [new Problem(subject.unknown, `there is no ${name}.`, suggest(key, Object.keys(shape)))]
    if (value === undefined) return []
    if ('keys' in rule && isPlainObject(value))
      return shapeProblems(value, rule.keys, subject, `${path}${key}.`)
    if ('test' in rule && rule.test(value)) return []
    const expected = 'keys' in rule ? 'an object' : rule.expected
    return [
      new Problem(subject.invalid, `the ${name} is ${inspect(value, { depth: 0 })}.`, `Give ${expected}.`),
    ]
  })
}

export function checkAttributes(given: object, shape: Shape): void {
  const [problem] = shapeProblems(given, shape, ATTRIBUTE)
  if (problem) throw problem
}

export function suggest(wrong: string, known: readonly string[]): string {
  const letters = (word: string): string => [...new Set(word.toLowerCase().replace(/s$/, ''))].sort().join('')
  const likely = known.find((name) => letters(name) === letters(wrong))
  return likely === undefined ? `Use one of: ${known.join(', ')}.` : `Did you mean "${likely}"?`
}
