import { getOrCreate } from '../support/values.js'
import type { PathPattern } from './pattern.js'

interface Node<T> {
  readonly literals: Map<string, Node<T>>
  other?: Node<T>
  /** Patterns that end here. */
  readonly ending: T[]
  /** Patterns that go on from here with `**` or `{*rest}`. */
  readonly open: T[]
}

const newNode = <T>(): Node<T> => ({ literals: new Map(), ending: [], open: [] })

/** Narrows many patterns to the few that may match, so that the size of the table doesn't show per request. */
export class PatternIndex<T> {
  readonly #root = newNode<T>()

  add(pattern: PathPattern, item: T): void {
    let node = this.#root
    for (const { kind, text } of pattern.segments) {
      if (kind === 'rest') return void node.open.push(item)
      node = kind === 'literal' ? getOrCreate(node.literals, text, newNode<T>) : (node.other ??= newNode())
    }
    node.ending.push(item)
  }

  /** The items whose pattern may match `path`. */
  near(path: readonly string[]): T[] {
    const found: T[] = []
    collectNear(this.#root, path, 0, found)
    return found
  }

  /** The items whose pattern may match a path that `pattern` matches too. */
  overlapping(pattern: PathPattern): T[] {
    const found: T[] = []
    const visit = (node: Node<T> | undefined, depth: number, pastRest: boolean): void => {
      if (node === undefined) return
      const segment = pattern.segments[depth]
      const anyDepth = pastRest || segment?.kind === 'rest'
      found.push(...node.open)
      if (anyDepth || segment === undefined) found.push(...node.ending)
      if (!anyDepth && segment === undefined) return
      const literals =
        !anyDepth && segment?.kind === 'literal' ? [node.literals.get(segment.text)] : node.literals.values()
      for (const child of [...literals, node.other]) visit(child, depth + 1, anyDepth)
    }
    visit(this.#root, 0, false)
    return found
  }
}

function collectNear<T>(node: Node<T>, path: readonly string[], depth: number, found: T[]): void {
  for (const item of node.open) found.push(item)
  if (depth === path.length) {
    for (const item of node.ending) found.push(item)
    return
  }
  const literal = node.literals.size > 0 ? node.literals.get(path[depth] as string) : undefined
  if (literal) collectNear(literal, path, depth + 1, found)
  if (node.other) collectNear(node.other, path, depth + 1, found)
}
