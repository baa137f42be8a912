import type { Mapping } from './mapping.js'
import { PatternIndex } from './pattern-index.js'
import type { PathPattern } from './pattern.js'
import type { Variables } from './segment.js'

/** Anything that has a mapping. */
export interface Mapped {
  readonly mapping: Mapping
}

/** A mapping whose path fits a request. */
export interface PathMatch<T extends Mapped> {
  readonly target: T
  /** Those of its patterns that match, the best first. */
  readonly patterns: [PathPattern, ...PathPattern[]]
  /** What the best pattern captured. */
  readonly variables: Variables
}

export interface TableEntry<T> {
  readonly target: T
  readonly pattern: PathPattern
  readonly order: number
}

/** Every mapping of a server, by path. */
export class MappingTable<T extends Mapped> {
  readonly #index = new PatternIndex<TableEntry<T>>()
  /** In the order of declaration. */
  readonly targets: T[] = []
  #size = 0

  add(target: T): void {
    this.targets.push(target)
    for (const pattern of target.mapping.patterns)
      this.#index.add(pattern, { target, pattern, order: this.#size++ })
  }

  /** In the order of declaration. */
  match(path: readonly string[]): PathMatch<T>[] {
    const entries = this.#index.near(path)
    if (entries.length > 1 && !isOrdered(entries)) entries.sort((a, b) => a.order - b.order)
    const matches: PathMatch<T>[] = []
    let last: PathMatch<T> | undefined
    for (const { target, pattern } of entries) {
      const variables = pattern.match(path)
      if (variables === undefined) continue
      if (last?.target === target) last.patterns.push(pattern)
      else matches.push((last = { target, patterns: [pattern], variables }))
    }
    return matches
  }

  /** The other patterns that may match a path which `pattern` matches. */
  rivalsOf(pattern: PathPattern): TableEntry<T>[] {
    return this.#index.overlapping(pattern).filter((entry) => entry.pattern !== pattern)
  }
}

function isOrdered(entries: readonly TableEntry<unknown>[]): boolean {
  let previous = -1
  for (const { order } of entries) {
    if (order < previous) return false
    previous = order
  }
  return true
}
