import type { PathPattern } from '../mapping/pattern.js'
import { wholly } from './constraints.js'
import { defined, freeName, type Document, type ParameterObject } from './model.js'

/** A path as OpenAPI writes it, with its variables in order. */
export interface Template {
  readonly path: string
  readonly variables: readonly ParameterObject[]
}

/** One for each pattern. The root of a prefix, which is mapped with and without a slash, is listed once. */
export function templatesOf(patterns: readonly PathPattern[]): Template[] {
  return patterns.filter(({ text }) => !patterns.some((other) => `${other.text}/` === text)).map(templateOf)
}

/** OpenAPI has no wildcards, so each becomes a variable. */
function templateOf({ segments, names }: PathPattern): Template {
  const variables: ParameterObject[] = []
  const isTaken = (name: string): boolean =>
    names.includes(name) || variables.some((each) => each.name === name)
  const texts = segments.map(({ parts }) =>
    parts.map((part) => {
      if (part.kind === 'text') return part.text.replace(/[%#?{}\s]/g, encodeURIComponent)
      const name = ('name' in part && part.name) || freeName('wildcard', isTaken)
      const regex = part.kind === '?' ? '.' : 'regex' in part ? part.regex : undefined
      const schema = defined({ type: 'string', pattern: regex && wholly(regex) })
      const description = part.kind === 'rest' ? 'Any number of segments.' : undefined
      variables.push(defined({ name, in: 'path', required: true, description, schema }))
      return `{${name}}`
    }),
  )
  return { path: `/${texts.map((parts) => parts.join('')).join('/')}`, variables }
}

/** The same for paths that differ only in the names of their variables, which OpenAPI counts as one. */
export function outlineOf(path: string): string {
  return path.replace(/\{[^}]*\}/g, '{}')
}

export function variableNames(path: string): string[] {
  return [...path.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name as string)
}

/** Paths are relative to a server's URL, so its own path is taken off. */
export function belowServers(path: string, { servers = [] }: Document): string {
  for (const { url, variables } of servers) {
    const filled = url.replace(/\{([^}]*)\}/g, (_, name: string) => variables?.[name]?.default ?? '')
    const base = filled.replace(/^(?:\w+:)?\/\/[^/]*/, '').replace(/\/$/, '')
    if (base !== '' && `${path}/`.startsWith(`${base}/`)) return path.slice(base.length) || '/'
  }
  return path
}
