/**
 * Lays `chunks` over a sequence of `length` items, in order, with a gap of any size between neighbours.
 * Returns where each starts. Earlier gaps are as long as they can be, as with a greedy `.*`, but placing
 * each chunk once, from the right, needs no backtracking.
 */
export function placeChunks<Chunk extends { readonly length: number }>(
  chunks: readonly Chunk[],
  length: number,
  fits: (chunk: Chunk, start: number) => boolean,
): number[] | undefined {
  const starts: number[] = []
  let end = length
  for (let index = chunks.length - 1; index >= 0; index--) {
    const chunk = chunks[index] as Chunk
    const latest = end - chunk.length
    const earliest = Math.max(0, index === chunks.length - 1 ? latest : 0)
    let start = index === 0 ? Math.min(0, latest) : latest
    while (start >= earliest && !fits(chunk, start)) start--
    if (start < earliest) return undefined
    starts[index] = end = start
  }
  return starts
}

/** Splits `items` into the gaps among them and the chunks around those. There is one more chunk than gaps. */
export function splitAtGaps<T>(
  items: readonly T[],
  isGap: (item: T) => boolean,
): { chunks: T[][]; gaps: T[] } {
  const chunks: T[][] = [[]]
  const gaps: T[] = []
  for (const item of items) {
    if (isGap(item)) {
      gaps.push(item)
      chunks.push([])
    } else chunks.at(-1)?.push(item)
  }
  return { chunks, gaps }
}
