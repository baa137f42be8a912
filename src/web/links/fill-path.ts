import { encodeIllegal, encodeStrictly } from '../../http/uri/template.js'
import type { PathPattern } from '../../mapping/pattern.js'
import type { Segment } from '../../mapping/segment.js'
import { Problem } from '../../support/problem.js'

type Values = ReadonlyMap<string, string>

/** The encoded path of `pattern` with these values. A variable without one stays, and `**` takes nothing. */
export function fillPath(pattern: PathPattern, values: Values): string {
  return pattern.segments.map((segment) => fillSegment(segment, values, pattern)).join('') || '/'
}

function fillSegment(segment: Segment, values: Values, pattern: PathPattern): string {
  if (segment.kind === 'rest') {
    const value = segment.text === '' ? '' : values.get(segment.text)
    if (value === undefined) return `/{*${segment.text}}`
    const pieces = value === '' ? [] : value.replace(/^\//, '').split('/')
    return pieces.map((piece) => `/${checked(encodeStrictly(piece), pattern)}`).join('')
  }
  const parts = segment.parts.map((part) => {
    if (part.kind === 'text') return encodeIllegal(part.text.replaceAll('%', '%25'), '#;')
    if (part.kind !== 'variable')
      throw badLink(`nothing can stand for the ${part.kind} of ${pattern.text}.`, 'Make it a {variable}.')
    const value = values.get(part.name)
    return value === undefined ? `{${part.name}}` : encodeStrictly(value)
  })
  if (segment.kind === 'literal') return `/${parts.join('')}`
  if (parts.join('') === '') throw badLink(`a variable of ${pattern.text} is empty.`, 'Give it a value.')
  return `/${checked(parts.join(''), pattern)}`
}

/** Clients resolve dot segments however they are encoded, and would land on another handler. */
function checked(segment: string, pattern: PathPattern): string {
  if (segment !== '.' && segment !== '..') return segment
  throw badLink(
    `"${segment}" can't be a segment of ${pattern.text}.`,
    'Pass such values as request parameters.',
  )
}

export function badLink(description: string, fix: string): Problem {
  return new Problem('SPRING_BAD_LINK', description, fix)
}
