import type { PathPattern } from '../../mapping/pattern.js'
import { compileSegment, type Segment } from '../../mapping/segment.js'

export interface Paths {
  readonly include: readonly PathPattern[]
  readonly exclude: readonly PathPattern[]
}

/** `sometimes` is also the answer wherever neither of the others can be proved. */
export type Coverage = 'always' | 'never' | 'sometimes'

const ROOT = [compileSegment([], true)]

/** How many of the paths of a handler's `patterns` are among `paths`, below a prefix of `depth` segments. */
export function coverageOf(
  { include, exclude }: Paths,
  patterns: readonly PathPattern[],
  depth: number,
): Coverage {
  const verdicts = patterns.map(({ segments }): Coverage => {
    const own = segments.length > depth ? segments.slice(depth) : ROOT
    const contained = (guard: PathPattern): boolean => contains(guard.segments, own)
    const touched = (guard: PathPattern): boolean => mayOverlap(guard.segments, own)
    if (!include.some(touched) || exclude.some(contained)) return 'never'
    return include.some(contained) && !exclude.some(touched) ? 'always' : 'sometimes'
  })
  return new Set(verdicts).size === 1 ? (verdicts[0] as Coverage) : 'sometimes'
}

/** A wildcard's handler may well read `a//b` and `x/../a/b` as `a/b`, so that reading is guarded too. */
export function covers({ include, exclude }: Paths, path: readonly string[]): boolean {
  const takes = (segments: readonly string[]): boolean =>
    include.some((pattern) => pattern.match(segments)) && !exclude.some((pattern) => pattern.match(segments))
  return takes(path) || (path.some(isRedundant) && takes(resolve(path)))
}

function isRedundant(segment: string, index: number, path: readonly string[]): boolean {
  return segment === '.' || segment === '..' || (segment === '' && index < path.length - 1)
}

function resolve(path: readonly string[]): string[] {
  const resolved: string[] = []
  path.forEach((segment, index) => {
    if (segment === '..') resolved.pop()
    else if (!isRedundant(segment, index, path)) resolved.push(segment)
  })
  return resolved.length > 0 ? resolved : ['']
}

function contains(outer: readonly Segment[], inner: readonly Segment[]): boolean {
  const [first, ...rest] = outer
  if (first === undefined) return inner.length === 0
  if (first.kind === 'rest')
    return contains(rest, inner) || (inner.length > 0 && contains(outer, inner.slice(1)))
  return inner[0] !== undefined && containsSegment(first, inner[0]) && contains(rest, inner.slice(1))
}

function containsSegment(outer: Segment, inner: Segment): boolean {
  if (inner.kind === 'rest') return false
  if (inner.kind === 'literal') return outer.matches(inner.text, {})
  const takesAny = outer.kind === 'variable' || (outer.parts.length === 1 && outer.parts[0]?.kind === '*')
  return takesAny && (outer.matches('', {}) || !inner.matches('', {}))
}

function mayOverlap([a, ...restOfA]: readonly Segment[], [b, ...restOfB]: readonly Segment[]): boolean {
  if (a?.kind === 'rest' || b?.kind === 'rest') return true
  if (a === undefined || b === undefined) return a === b
  const agree = a.kind === 'literal' ? b.matches(a.text, {}) : b.kind !== 'literal' || a.matches(b.text, {})
  return agree && mayOverlap(restOfA, restOfB)
}
