import { compileChoice } from './choice-format.js'
import { compileDate } from './date-format.js'
import type { Locale } from './locale.js'
import { compileNumber } from './number-format.js'

/** A compiled pattern of Java's `MessageFormat`. */
export type MessageFormat = (args: readonly unknown[], locale: Locale) => string

const ELEMENT = /^(\d{1,4})(?:,([^,]*)(?:,(.*))?)?$/s

const plainNumber = compileNumber('')
const plainDate = compileDate('both', 'short')

/** Throws a `SyntaxError` over a malformed pattern. Arguments are only ever text, never patterns. */
export function compileMessage(pattern: string): MessageFormat {
  const parts: (string | MessageFormat)[] = []
  let text = ''
  let isQuoted = false
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern.charAt(at)
    if (char === "'" && pattern[at + 1] === "'") text += pattern.charAt(at++)
    else if (char === "'") isQuoted = !isQuoted
    else if (char !== '{' || isQuoted) text += char
    else {
      const end = closingBrace(pattern, at)
      parts.push(text, compileElement(pattern.slice(at + 1, end), pattern))
      text = ''
      at = end
    }
  }
  return (args, locale) =>
    parts.map((part) => (typeof part === 'string' ? part : part(args, locale))).join('') + text
}

function closingBrace(pattern: string, open: number): number {
  let isQuoted = false
  for (let at = open, depth = 0; at < pattern.length; at++) {
    if (pattern[at] === "'") isQuoted = !isQuoted
    else if (!isQuoted && pattern[at] === '{') depth++
    else if (!isQuoted && pattern[at] === '}' && --depth === 0) return at
  }
  throw new SyntaxError(`A { is never closed in the message "${pattern}". Write '{' for a plain brace.`)
}

function compileElement(element: string, pattern: string): MessageFormat {
  const [, position, type = '', style = ''] = ELEMENT.exec(element) ?? []
  const index = Number(position)
  const print = position === undefined ? undefined : printerOf(type.trim().toLowerCase(), style)
  if (!print) {
    const fix = 'Write {0}, or {0,type} with number, choice, date or time.'
    throw new SyntaxError(`{${element}} is no argument in the message "${pattern}". ${fix}`)
  }
  return (args, locale) => {
    if (index >= args.length) return `{${index}}`
    const value = args[index]
    return value === null || value === undefined ? 'null' : print(value, locale, args)
  }
}

type Printer = (value: {}, locale: Locale, args: readonly unknown[]) => string

function printerOf(type: string, style: string): Printer | undefined {
  if (type === '') return printPlain
  if (type === 'number') {
    const print = compileNumber(style)
    return (value, locale) => print(toNumber(value), locale)
  }
  if (type === 'date' || type === 'time') return compileDate(type, style)
  if (type !== 'choice') return undefined
  const choose = compileChoice<MessageFormat>(style, (text) =>
    text.includes('{') ? compileMessage(text) : () => text,
  )
  return (value, locale, args) => choose(Number(toNumber(value)))(args, locale)
}

function printPlain(value: unknown, locale: Locale): string {
  if (typeof value === 'number' || typeof value === 'bigint') return plainNumber(value, locale)
  if (value instanceof Date) return plainDate(value, locale)
  if (value instanceof RegExp) return value.source
  return Array.isArray(value) || value instanceof Set ? `[${[...value].join(', ')}]` : String(value)
}

function toNumber(value: unknown): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value
  throw new TypeError(`A message formats an argument as a number, but was given a ${typeof value}`)
}
