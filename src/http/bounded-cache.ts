export const MAX_CACHE_ENTRIES = 512
export const MAX_CACHE_KEY_LENGTH = 512

/** Caches by a key that a client chooses, so both the number of keys and their length are bounded. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>()
  return (key) => {
    if (key.length > MAX_CACHE_KEY_LENGTH) return compute(key)
    const known = cache.get(key)
    if (known !== undefined || cache.has(key)) return known as T
    const value = compute(key)
    // Starting over keeps a hit free of bookkeeping, and the keys in real use are back at once.
    if (cache.size >= MAX_CACHE_ENTRIES) cache.clear()
    cache.set(key, value)
    return value
  }
}
