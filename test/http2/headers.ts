/** Headers from raw lines, with repeated ones kept apart: Node would join or drop them. */
export function headersOf(lines: readonly string[]): Record<string, string | string[]> {
  const all = new Map<string, string | string[]>()
  for (let at = 0; at < lines.length; at += 2) {
    const [name, value] = [lines[at]!, lines[at + 1]!]
    const earlier = all.get(name)
    all.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
  return Object.fromEntries(all)
}
