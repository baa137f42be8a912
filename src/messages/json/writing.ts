/** Gives JSON text, or `undefined` for a value that has none. `depth` counts the containers around the value. */
export type Writer = (value: unknown, depth: number) => string | undefined

/** Gives `before`, followed by the JSON text of an instance. */
export type ClassWriter = (value: object, depth: number, before: string) => string

/** Deeper than this, a value is taken to contain itself. */
export const MAX_WRITE_DEPTH = 1000

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/

/** True for text that needs no escapes. */
export function isVerbatim(text: string): boolean {
  if (text.length > 12) return !NEEDS_ESCAPE.test(text)
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return false
  }
  return true
}

export function quote(text: string): string {
  return isVerbatim(text) ? '"' + text + '"' : JSON.stringify(text)
}

export function deeper(depth: number): number {
  if (depth < MAX_WRITE_DEPTH) return depth + 1
  throw new TypeError(`The value refers to itself, or nests deeper than ${MAX_WRITE_DEPTH} levels`)
}

export function writeItems(items: Iterable<unknown>, write: Writer, depth: number): string {
  const inner = deeper(depth)
  let text = ''
  for (const item of items) text += (text === '' ? '[' : ',') + (write(item, inner) ?? 'null')
  return text === '' ? '[]' : text + ']'
}

export function writeEntries(entries: Iterable<[unknown, unknown]>, write: Writer, depth: number): string {
  const inner = deeper(depth)
  let text = ''
  for (const [key, value] of entries) {
    const written = write(value, inner)
    const name = key instanceof Date ? key.toISOString() : String(key)
    if (written !== undefined) text += (text === '' ? '{' : ',') + quote(name) + ':' + written
  }
  return text === '' ? '{}' : text + '}'
}
