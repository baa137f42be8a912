import { isNumeric, isRecord, matches } from '../expected.js'
import { parseRelaxed } from './parse.js'
import { splitTopLevel, topLevel } from './scan.js'

/** Gives `undefined` where there is no value. */
export type Operand = (current: unknown, root: unknown) => unknown
type Filter = (current: unknown, root: unknown) => boolean
type Relation = (left: unknown, right: unknown) => boolean

const NUMBER = /^-?\d+(\.\d+)?$/

/** A number equals the string that spells it. */
export function looselyEqual(a: unknown, b: unknown): boolean {
  if (a === undefined || b === undefined) return false
  const [text, number] = typeof a === 'string' ? [a, b] : [b, a]
  const isSpelled = typeof text === 'string' && isNumeric(number) && NUMBER.test(text)
  return isSpelled ? matches(text.includes('.') ? Number(text) : BigInt(text), number) : matches(a, b)
}

const ordered =
  (holds: (a: number, b: number) => boolean): Relation =>
  (a, b) =>
    ((isNumeric(a) && isNumeric(b)) || (typeof a === 'string' && typeof b === 'string')) &&
    holds(a as number, b as number)
const isIn: Relation = (item, list) => Array.isArray(list) && list.some((each) => looselyEqual(item, each))
const lengthOf = (value: unknown) =>
  typeof value === 'string' || Array.isArray(value) ? value.length : undefined
const isSame: Relation = (a, b) => a !== undefined && matches(a, b)

const RELATIONS: Readonly<Record<string, Relation>> = {
  '===': isSame,
  '!==': (a, b) => !isSame(a, b),
  '==': looselyEqual,
  '!=': (a, b) => !looselyEqual(a, b),
  '<': ordered((a, b) => a < b),
  '<=': ordered((a, b) => a <= b),
  '>': ordered((a, b) => a > b),
  '>=': ordered((a, b) => a >= b),
  '=~': (a, pattern) =>
    [a].flat().some((each) => each != null && !isRecord(each) && matches(`${each as string}`, pattern)),
  in: isIn,
  nin: (a, b) => !isIn(a, b),
  subsetof: (a, b) => Array.isArray(a) && a.every((each) => isIn(each, b)),
  anyof: (a, b) => Array.isArray(a) && a.some((each) => isIn(each, b)),
  noneof: (a, b) => Array.isArray(a) && !a.some((each) => isIn(each, b)),
  all: (a, b) => Array.isArray(b) && b.every((each) => isIn(each, a)),
  contains: (a, b) => (typeof a === 'string' && typeof b === 'string' ? a.includes(b) : isIn(b, a)),
  size: (a, b) => lengthOf(a) !== undefined && lengthOf(a) === b,
  empty: (a, b) => lengthOf(a) !== undefined && (lengthOf(a) === 0) === b,
}

/** Jayway's filter language, which has more operators than the standard's and compares differently. */
export function compileFilter(source: string, compilePath: (path: string) => Operand): Filter {
  const text = source.trim()
  for (const [separator, quantifier] of [
    ['||', 'some'],
    ['&&', 'every'],
  ] as const) {
    const parts = splitTopLevel(text, separator)
    if (parts.length === 1) continue
    const filters = parts.map((part) => compileFilter(part, compilePath))
    return (current, root) => filters[quantifier]((filter) => filter(current, root))
  }
  const outline = topLevel(text)
  if (/^\(_*\)$/.test(outline)) return compileFilter(text.slice(1, -1), compilePath)
  if (text.startsWith('!')) {
    const filter = compileFilter(text.slice(1), compilePath)
    return (current, root) => !filter(current, root)
  }
  const operator = /[=!<>~]+|(?<=\s)[a-z]+(?=[\s[])/i.exec(outline)
  if (!operator) {
    if (!/^[@$]/.test(text)) throw new SyntaxError(`"${text}" is not a condition`)
    const read = compilePath(text)
    return (current, root) => read(current, root) !== undefined
  }
  const name = operator[0].toLowerCase()
  if (!Object.hasOwn(RELATIONS, name)) throw new SyntaxError(`${name} is not an operator`)
  const left = operand(text.slice(0, operator.index).trim(), compilePath)
  const right = operand(text.slice(operator.index + name.length).trim(), compilePath)
  return (current, root) => RELATIONS[name]!(left(current, root), right(current, root))
}

function operand(text: string, compilePath: (path: string) => Operand): Operand {
  if (/^[@$]/.test(text)) return compilePath(text)
  if (!/^(?:['"[{/\d-]|(?:true|false|null)$)/.test(text)) throw new SyntaxError(`"${text}" is not a value`)
  const regex = /^\/(.*)\/([a-z]*)$/s.exec(text)
  const value = regex ? new RegExp(`^(?:${regex[1]})$`, regex[2]) : parseRelaxed(text)
  return () => value
}
