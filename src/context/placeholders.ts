import { Problem } from '../support/problem.js'
import { isPlainObject } from '../support/values.js'

export type PropertyLookup = (key: string) => string | undefined

/** Finds `a.b` in `{ 'a.b': 1 }` and in `{ a: { b: 1 } }`. */
export function lookupIn(properties: Readonly<Record<string, unknown>>): PropertyLookup {
  const flat = new Map<string, string>()
  const add = (key: string, value: unknown): void => {
    if (isPlainObject(value))
      for (const [name, inner] of Object.entries(value)) add(key ? `${key}.${name}` : name, inner)
    else if (value !== undefined && value !== null) flat.set(key, String(value as string))
  }
  add('', properties)
  return (key) => flat.get(key)
}

/** Replaces each `${key}` and `${key:default}`. Values and defaults may hold placeholders themselves. */
export function resolvePlaceholders(
  text: string,
  lookup: PropertyLookup,
  resolving: readonly string[] = [],
): string {
  const start = text.indexOf('${')
  const end = start === -1 ? -1 : closingBrace(text, start + 2)
  if (end === -1) return text
  const [, key = '', fallback] = /^([^:]*)(?::([^]*))?$/.exec(text.slice(start + 2, end)) ?? []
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

function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    if (text[at] === '{') depth++
    else if (text[at] === '}' && --depth === 0) return at
  }
  return -1
}
