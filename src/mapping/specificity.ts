import type { Part } from './pattern-syntax.js'
import type { Segment } from './segment.js'

/** What ranks a pattern against others that match the same path. */
export interface Specificity {
  readonly catchAll: boolean
  /** Lower is better: a variable costs 1, and a wildcard more than any number of variables would. */
  readonly score: number
  /** Longer is better. A variable counts as one character, whatever its name. */
  readonly length: number
}

const WILDCARD_COST = 100

export function specificityOf(segments: readonly Segment[]): Specificity {
  let score = 0
  let length = 0
  for (const { kind, parts } of segments) {
    if (kind !== 'rest') length++
    parts.forEach((part, index) => {
      score += costOf(part, parts[index - 1])
      length += lengthOf(part, parts.length > 1)
    })
  }
  return { catchAll: segments.some(({ kind }) => kind === 'rest'), score, length }
}

function costOf(part: Part, previous: Part | undefined): number {
  if (part.kind === 'variable') return 1
  // The `.*` of "any extension" is free.
  const isExtension = previous?.kind === 'text' && previous.text.endsWith('.')
  return part.kind === '*' && !isExtension ? WILDCARD_COST : 0
}

function lengthOf(part: Part, sharesSegment: boolean): number {
  if (part.kind === 'text') return part.text.length
  return part.kind === 'variable' && part.regex !== undefined && sharesSegment ? part.regex.length + 2 : 1
}

/** Negative when `a` is the more specific. */
export function compareSpecificities(a: Specificity, b: Specificity): number {
  if (a.catchAll !== b.catchAll) return a.catchAll ? 1 : -1
  const byLength = b.length - a.length
  return a.catchAll ? byLength || a.score - b.score : a.score - b.score || byLength
}
