/**
 * A `Map` that holds a list of values for each key, in the order they were added.
 *
 * @example
 * const query = new MultiValueMap()
 * query.add('tag', 'cat')
 * query.getFirst('tag') // 'cat'
 */
export class MultiValueMap<K = string, V = string> extends Map<K, V[]> {
  /** Appends a value to those of the key. */
  add(key: K, value: V): void {
    const values = this.get(key)
    if (values) values.push(value)
    else this.set(key, [value])
  }

  /** Appends several values to one key, or everything that another map holds. */
  addAll(key: K, values: Iterable<V>): void
  addAll(other: ReadonlyMap<K, readonly V[]>): void
  addAll(keyOrMap: K | ReadonlyMap<K, readonly V[]>, values?: Iterable<V>): void {
    if (values === undefined) {
      for (const [key, list] of keyOrMap as ReadonlyMap<K, readonly V[]>) this.addAll(key, list)
      return
    }
    const key = keyOrMap as K
    const list = this.get(key) ?? []
    // The copy lets a map be added to itself.
    for (const value of Array.from(values)) list.push(value)
    this.set(key, list)
  }

  /** The first value of the key, if it has any. */
  getFirst(key: K): V | undefined {
    return this.get(key)?.[0]
  }

  /** A new `Map` of each key's first value. */
  toSingleValueMap(): Map<K, V> {
    const firsts = new Map<K, V>()
    for (const [key, values] of this) if (values.length > 0) firsts.set(key, values[0] as V)
    return firsts
  }
}

export { MultiValueMap as LinkedMultiValueMap }
