import { Problem } from '../support/problem.js'

export type PropertyLookup = (key: string) => string | undefined

/** Finds `a.b` in `{ 'a.b': 1 }` and in `{ a: { b: 1 } }`. Any object will do, such as `process.env`. */
export function lookupIn(properties: object): PropertyLookup {
  return (key) => find(properties, key)
}

function find(holder: unknown, key: string): string | undefined {
  if (typeof holder !== 'object' || holder === null) return undefined
  const read = (name: string): unknown =>
    holder instanceof Map
      ? holder.get(name)
      : Object.hasOwn(holder, name)
        ? Reflect.get(holder, name)
        : undefined
  let found = asText(read(key))
  for (let dot = key.indexOf('.'); found === undefined && dot !== -1; dot = key.indexOf('.', dot + 1)) {
    found = find(read(key.slice(0, dot)), key.slice(dot + 1))
  }
  return found
}

/** A group of properties has no text of its own. */
function asText(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined
  const { toString } = value as { toString?: unknown }
  return typeof toString === 'function' && toString !== Object.prototype.toString
    ? String(value as string)
    : undefined
}

/** Replaces each `${key}` and `${key:default}`. Keys, values and defaults may hold placeholders themselves. */
export function resolvePlaceholders(
  text: string,
  lookup: PropertyLookup,
  resolving: readonly string[] = [],
): string {
  const start = text.indexOf('${')
  const end = start === -1 ? -1 : indexOutsideBraces(text, '}', start + 2)
  if (end === -1) return text
  const inner = text.slice(start + 2, end)
  const colon = indexOutsideBraces(inner, ':', 0)
  const key = resolvePlaceholders(colon === -1 ? inner : inner.slice(0, colon), lookup, resolving)
  const fallback = colon === -1 ? undefined : inner.slice(colon + 1)
  if (resolving.includes(key)) {
    const description = `the property "${key}" refers to itself: ${[...resolving, key].join(' -> ')}.`
    throw new Problem('SPRING_UNRESOLVED_PLACEHOLDER', description, 'Give one of them a plain value.')
  }
  const found = lookup(key)
  const value = found ?? fallback
  if (value === undefined) {
    const fix = `Add it to the "properties" option, or write a default: \${${key}:value}`
    throw new Problem('SPRING_UNRESOLVED_PLACEHOLDER', `there is no property "${key}".`, fix)
  }
  const resolved = resolvePlaceholders(value, lookup, found === undefined ? resolving : [...resolving, key])
  return text.slice(0, start) + resolved + resolvePlaceholders(text.slice(end + 1), lookup, resolving)
}

function indexOutsideBraces(text: string, wanted: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === wanted && depth === 0) return at
    if (text[at] === '{') depth++
    else if (text[at] === '}') depth--
  }
  return -1
}
