import { Problem } from '../support/problem.js'
import { fromJavaRegex } from './java-regex.js'

/** One piece of a segment. */
export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: '?' | '*' }
  | { readonly kind: 'variable'; readonly name: string; readonly regex?: string }
  | { readonly kind: 'rest'; readonly name?: string }

const VARIABLE_NAME = /^[\p{L}_$][\p{L}\p{N}_$-]*$/u

/** The parts of each segment of `pattern`, which starts with a slash. */
export function parseSegments(pattern: string): Part[][] {
  const segments: Part[][] = []
  const names = new Set<string>()
  for (let at = 0; at < pattern.length;) {
    const character = pattern.charAt(at)
    if (character === '/') {
      segments.push([])
      at++
      continue
    }
    const parts = segments.at(-1) ?? []
    const [part, end] = readPart(pattern, at)
    if ('name' in part && part.name !== undefined) {
      if (names.has(part.name)) throw badPattern(pattern, at, `captures "${part.name}" twice`)
      names.add(part.name)
    }
    if (part.kind === 'rest' && (parts.length > 0 || (end < pattern.length && pattern[end] !== '/'))) {
      throw badPattern(pattern, at, 'has a {*variable} that is not a whole segment')
    }
    parts.push(part)
    at = end
  }
  return segments
}

function readPart(pattern: string, at: number): [Part, number] {
  const character = pattern.charAt(at)
  if (character === '{') return readVariable(pattern, at)
  if (character === '}') throw badPattern(pattern, at, 'closes a brace that was never opened')
  if (pattern[at - 1] === '/' && /^\*\*(\/|$)/.test(pattern.slice(at))) return [{ kind: 'rest' }, at + 2]
  if (character === '?' || character === '*') return [{ kind: character }, at + 1]
  const text = /^[^/{}?*]+/.exec(pattern.slice(at))?.[0] ?? character
  return [{ kind: 'text', text }, at + text.length]
}

function readVariable(pattern: string, start: number): [Part, number] {
  let end = start + 1
  for (let depth = 1; depth > 0; end++) {
    const character = pattern[end]
    if (character === undefined) throw badPattern(pattern, start, 'opens a brace that is never closed')
    if (character === '\\') end++
    else if (character === '{') depth++
    else if (character === '}') depth--
  }
  const [, star, name = '', regex] =
    /^(\*?)([^:]*)(?::([^]*))?$/.exec(pattern.slice(start + 1, end - 1)) ?? []
  if (!VARIABLE_NAME.test(name) || name === '__proto__')
    throw badPattern(pattern, start + 1, 'has a variable without a valid name')
  if (regex === undefined) return [{ kind: star ? 'rest' : 'variable', name }, end]
  const regexAt = end - 1 - regex.length
  if (star) throw badPattern(pattern, regexAt, 'puts a regular expression on a {*variable}')
  if (regex === '') throw badPattern(pattern, regexAt, 'has an empty regular expression')
  try {
    RegExp(fromJavaRegex(regex), 'u')
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1)
    throw badPattern(pattern, regexAt, `has a regular expression that JavaScript can't read (${reason})`)
  }
  return [{ kind: 'variable', name, regex }, end]
}

export function badPattern(pattern: string, at: number, fault: string): Problem {
  return new Problem(
    'SPRING_BAD_PATTERN',
    `the pattern ${fault}.\n    ${pattern}\n    ${' '.repeat(at)}^`,
    'Write variables as {name}, {name:regex} or {*name}, and wildcards as ?, * or **.',
  )
}
