import { placeChunks, splitAtGaps } from './gaps.js'
import { escapeRegex, fromJavaRegex } from './java-regex.js'
import type { Part } from './pattern-syntax.js'

export type Variables = Record<string, string>

/** One segment of a pattern. */
export interface Segment {
  /** `variable` is a plain `{name}`, `rest` spans segments, and `complex` is anything else but text. */
  readonly kind: 'literal' | 'variable' | 'complex' | 'rest'
  /** A literal's text, or the name of a `variable` or `rest`. */
  readonly text: string
  readonly parts: readonly Part[]
  readonly names: readonly string[]
  /** Tests one decoded segment, and adds what it captures to `variables`. */
  matches(value: string, variables: Variables): boolean
}

export function compileSegment(parts: readonly Part[], isLast: boolean): Segment {
  const names = parts.flatMap((part) => ('name' in part && part.name !== undefined ? [part.name] : []))
  const only = parts.length > 1 ? undefined : (parts[0] ?? { kind: 'text', text: '' })
  if (only?.kind === 'text')
    return { kind: 'literal', text: only.text, parts, names, matches: (value) => value === only.text }
  if (only?.kind === 'rest') return { kind: 'rest', text: only.name ?? '', parts, names, matches: () => true }
  if (only?.kind === 'variable' && only.regex === undefined) {
    const matches: Segment['matches'] = (value, variables) => (variables[only.name] = value) !== ''
    return { kind: 'variable', text: only.name, parts, names, matches }
  }
  const test = parts.some((part) => 'regex' in part) ? byRegex(parts) : byGaps(parts)
  // Only a trailing wildcard matches an empty segment: `/a/*` takes `/a/`.
  const takesEmpty = isLast && names.length === 0
  return {
    kind: 'complex',
    text: '',
    parts,
    names,
    matches: (value, variables) => (takesEmpty || value !== '') && test(value, variables),
  }
}

function byRegex(parts: readonly Part[]): Segment['matches'] {
  const names: string[] = []
  let groups = 0
  const sources = parts.map((part) => {
    if (part.kind === 'text') return escapeRegex(part.text)
    if (part.kind !== 'variable') return part.kind === '?' ? '.' : '.*'
    const source = fromJavaRegex(part.regex ?? '.*')
    if (parts.length === 1) return `(?:${source})`
    // Anchors mean the variable's own ends, not the segment's.
    const unanchored = source.replace(/^\^/, '').replace(/\$$/, '')
    const group = `(?<$${names.push(part.name) - 1}>${shiftGroups(unanchored, groups + 1)})`
    groups += new RegExp(`${source}|`, 'u').exec('')?.length ?? 1
    return group
  })
  const regex = new RegExp(`^${sources.join('')}$`, 'su')
  const whole = parts.length === 1 && parts[0]?.kind === 'variable' ? parts[0].name : undefined
  return (value, variables) => {
    const match = regex.exec(value)
    if (match === null) return false
    if (whole !== undefined) variables[whole] = value
    names.forEach((name, index) => (variables[name] = match.groups?.[`$${index}`] ?? ''))
    return true
  }
}

/** Keeps a regex's groups and back-references its own, with `earlier` groups before it. */
function shiftGroups(source: string, earlier: number): string {
  return source.replace(
    /\[[^\]]*\]|\\([1-9]\d*)|((?:\(\?|\\k)<\w+)>/g,
    (token, number?: string, name?: string) =>
      number ? `\\${Number(number) + earlier}` : name ? `${name}$${earlier}>` : token,
  )
}

const SURROGATE = /[\ud800-\udfff]/

function byGaps(parts: readonly Part[]): Segment['matches'] {
  const split = splitAtGaps(parts, ({ kind }) => kind === '*' || kind === 'variable')
  // Beside a gap, characters are code points, so that no variable gets half of one.
  const hasGaps = split.gaps.length > 0
  const charactersOf = (text: string): string[] => (hasGaps ? Array.from(text) : text.split(''))
  // `undefined` stands for `?`.
  const chunks = split.chunks.map((chunk) =>
    chunk.flatMap((part) => (part.kind === 'text' ? charactersOf(part.text) : [undefined])),
  )
  return (text, variables) => {
    const value = SURROGATE.test(text) ? charactersOf(text) : text
    const starts = placeChunks(chunks, value.length, (chunk, start) =>
      chunk.every((character, offset) => character === undefined || character === value[start + offset]),
    )
    if (starts === undefined) return false
    split.gaps.forEach((gap, index) => {
      if (gap.kind !== 'variable') return
      const taken = value.slice((starts[index] ?? 0) + (chunks[index]?.length ?? 0), starts[index + 1])
      variables[gap.name] = typeof taken === 'string' ? taken : taken.join('')
    })
    return true
  }
}
