import { placeChunks, splitAtGaps } from './gaps.js'
import { parseSegments } from './pattern-syntax.js'
import { compileSegment, type Segment, type Variables } from './segment.js'
import { specificityOf, type Specificity } from './specificity.js'

/** A compiled path pattern, such as `/owners/{id}/**`. */
export class PathPattern {
  readonly text: string
  readonly segments: readonly Segment[]
  readonly names: readonly string[]
  readonly isLiteral: boolean
  readonly specificity: Specificity
  readonly #chunks: readonly (readonly Segment[])[]
  readonly #gaps: readonly Segment[]

  constructor(text: string) {
    this.text = withLeadingSlash(text)
    this.segments = parseSegments(this.text).map((parts, index, all) =>
      compileSegment(parts, index === all.length - 1),
    )
    this.names = this.segments.flatMap(({ names }) => names)
    this.isLiteral = this.segments.every(({ kind }) => kind === 'literal')
    this.specificity = specificityOf(this.segments)
    const { chunks, gaps } = splitAtGaps(this.segments, ({ kind }) => kind === 'rest')
    this.#chunks = chunks
    this.#gaps = gaps
  }

  /** The variables captured from a path's decoded segments, or `undefined` when it doesn't match. */
  match(path: readonly string[]): Variables | undefined {
    const variables: Variables = {}
    if (this.#gaps.length === 0) {
      return path.length === this.segments.length && fits(this.segments, path, 0, variables)
        ? variables
        : undefined
    }
    const ranges = this.ranges(path)
    if (ranges === undefined) return undefined
    this.segments.forEach((segment, index) => {
      const values = path.slice(...(ranges[index] as [number, number]))
      if (segment.kind !== 'rest') segment.matches(values[0] ?? '', variables)
      else if (segment.text !== '') variables[segment.text] = values.map((value) => `/${value}`).join('')
    })
    return variables
  }

  /** For each segment of the pattern, the start and end of the path segments that it takes. */
  ranges(path: readonly string[]): [number, number][] | undefined {
    const starts = placeChunks(this.#chunks, path.length, (chunk, start) => fits(chunk, path, start, {}))
    if (starts === undefined) return undefined
    let gap = 0
    let at = 0
    return this.segments.map(({ kind }) => [at, (at = kind === 'rest' ? (starts[++gap] as number) : at + 1)])
  }
}

function fits(
  segments: readonly Segment[],
  path: readonly string[],
  start: number,
  variables: Variables,
): boolean {
  for (let index = 0; index < segments.length; index++) {
    if (!(segments[index] as Segment).matches(path[start + index] as string, variables)) return false
  }
  return true
}

export function withLeadingSlash(path: string): string {
  return path.startsWith('/') ? path : `/${path}`
}

/** Joins a class's path and a method's. Either may be empty. */
export function combinePatterns(outer: string, inner: string): string {
  if (outer === '' || inner === '') return outer === inner ? '' : withLeadingSlash(outer + inner)
  const first = new PathPattern(outer)
  const second = withLeadingSlash(inner)
  const hasVariables = first.names.length > 0
  // A wildcard that already covers the method's path adds nothing to it.
  if (!hasVariables && first.text !== second && first.match(second.slice(1).split('/'))) return second
  if (first.text.endsWith('/*')) return first.text.slice(0, -2) + second
  const extension = hasVariables ? undefined : /\*(\.[^/]*)$/.exec(first.text)?.[1]
  if (extension === undefined) return first.text.replace(/\/$/, '') + second
  return extension === '.*' || second.includes('.') ? second : second + extension
}
