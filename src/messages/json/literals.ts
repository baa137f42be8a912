/** A number as it was spelled, for a type that would lose something to a double: `1.50` as a string. */
export class NumberLiteral {
  constructor(readonly text: string) {}
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

type Revive = (value: number | bigint, text: string) => unknown

/**
 * A copy of `json` in which `revive` has replaced each number. `source` is the well-formed text that it came from.
 * Node 20's parser doesn't show a number's text, so the source is parsed again with its numbers quoted.
 */
export function reviveNumbers(json: unknown, source: string, revive: Revive): unknown {
  const quoted = source.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`))
  return merge(json, JSON.parse(quoted), revive)
}

function merge(json: unknown, texts: unknown, revive: Revive): unknown {
  // A hook may have changed the value since it was parsed.
  if (typeof json === 'number' || typeof json === 'bigint')
    return revive(json, typeof texts === 'string' && Number(texts) === Number(json) ? texts : String(json))
  const at = (key: string | number): unknown => (texts as Record<string, unknown> | null | undefined)?.[key]
  if (Array.isArray(json)) return json.map((item, index) => merge(item, at(index), revive))
  if (typeof json !== 'object' || json === null) return json
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, merge(item, at(key), revive)]))
}

/** A whole number that a double would round becomes a `bigint`. */
export function exactNumber(text: string): number | bigint {
  const value = Number(text)
  return Number.isSafeInteger(value) || !/^-?\d+$/.test(text) ? value : BigInt(text)
}

export function withoutLiterals(json: unknown): unknown {
  if (json instanceof NumberLiteral) return exactNumber(json.text)
  if (Array.isArray(json)) return json.map(withoutLiterals)
  if (typeof json !== 'object' || json === null) return json
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, withoutLiterals(item)]))
}
