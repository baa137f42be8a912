import type { PropertyNamingStrategy } from './json-annotations.js'

type Rename = (name: string) => string

/** A run of capitals is one word: `homeURLPath` is `home_urlpath`. One leading underscore is dropped. */
const snake: Rename = (name) =>
  name
    .replace(/^_/, '')
    .replace(/(?<=[^\p{Lu}_])\p{Lu}/gu, '_$&')
    .toLowerCase()

/** Here the last capital of a run starts the next word: `homeURLPath` is `home-url-path`. */
const kebab: Rename = (name) =>
  name.replace(/(?<=\P{Lu})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '-').toLowerCase()

const RENAMERS: Readonly<Record<PropertyNamingStrategy, Rename>> = {
  LOWER_CAMEL_CASE: (name) => name,
  UPPER_CAMEL_CASE: (name) => name.charAt(0).toUpperCase() + name.slice(1),
  SNAKE_CASE: snake,
  UPPER_SNAKE_CASE: (name) => snake(name).toUpperCase(),
  KEBAB_CASE: kebab,
  LOWER_CASE: (name) => name.toLowerCase(),
}

export function renamer(strategy: PropertyNamingStrategy = 'LOWER_CAMEL_CASE'): Rename {
  return RENAMERS[strategy]
}
