/** Both ends are included. */
export interface ByteRange {
  readonly start: number
  readonly end: number
}

export function lengthOf({ start, end }: ByteRange): number {
  return end - start + 1
}

/** The ranges of a `Range` header; none when it lists none. `undefined` when it can't be satisfied. */
export function parseRanges(header: string, size: number, limit: number): ByteRange[] | undefined {
  if (!header.startsWith('bytes=')) return undefined
  const specs = header
    .slice('bytes='.length)
    .split(',')
    .map((spec) => spec.trim())
    .filter(Boolean)
  if (specs.length > limit) return undefined
  const ranges = specs.map((spec) => parseRange(spec, size))
  if (!ranges.every((range) => range !== undefined)) return undefined
  // Overlapping ranges must not make a small request cost more than the whole.
  const total = ranges.reduce((sum, range) => sum + lengthOf(range), 0)
  return ranges.length > 1 && total >= size ? undefined : ranges
}

function parseRange(spec: string, size: number): ByteRange | undefined {
  const [, first, last] = /^(\d*)-(\d*)$/.exec(spec) ?? []
  if (!first && !last) return undefined
  const start = first ? Number(first) : Math.max(size - Number(last), 0)
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1
  return start <= end ? { start, end } : undefined
}
