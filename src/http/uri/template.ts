/** Values for a template's variables: one each in order, or one object or `Map` of them by name. */
export type UriVariables = readonly unknown[]

/** `{name}`, `{name:regex}` and `{*name}`. A regex may hold one level of braces. */
const VARIABLE = /\{\*?([^{}/:]+)(?::(?:[^{}]|\{[^{}]*\})*)?\}/g

/** Escapes all but unreserved characters, so that the text can't pass for any syntax of a URL. */
export function encodeStrictly(text: string): string {
  // Through bytes, since a lone surrogate would throw.
  return encodeURIComponent(Buffer.from(text).toString()).replace(
    /[!'()*]/g,
    (each) => `%${each.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

/** Escapes what no URL may hold, and `also`. Escapes that are there already stay. */
export function encodeIllegal(text: string, also = ''): string {
  return text.replace(/%(?![\da-f]{2})|[^%\w.~-]/giu, (each) =>
    "!$&'()*+,;=:@/?#".includes(each) && !also.includes(each) ? each : encodeStrictly(each),
  )
}

export function valueToText(value: unknown): string {
  if (value === undefined || value === null) return ''
  return value instanceof Date ? value.toISOString() : String(value as string)
}

export function variableNames(template: string): string[] {
  return Array.from(template.matchAll(VARIABLE), ([, name = '']) => name)
}

/** Gives the value of each variable as it is met. Throws when there is none. */
export function variableSource(variables: UriVariables): (name: string) => unknown {
  const [first] = variables
  const isRecord =
    typeof first === 'object' &&
    first !== null &&
    [null, Object.prototype].includes(Object.getPrototypeOf(first) as null)
  const named =
    variables.length !== 1
      ? undefined
      : first instanceof Map
        ? first
        : isRecord
          ? new Map(Object.entries(first))
          : undefined
  let next = 0
  return (name) => {
    if (named ? !named.has(name) : next >= variables.length)
      throw new TypeError(`The URI variable {${name}} has no value`)
    return (named ? named.get(name) : variables[next++]) as unknown
  }
}

/** Replaces each variable with its value, strictly encoded. Only `{*name}` keeps the slashes of its value. */
export function expandWith(template: string, valueOf: (name: string) => unknown): string {
  return template.replace(
    new RegExp(`(/(?=\\{\\*))?${VARIABLE.source}`, 'g'),
    (whole, slash: string | undefined, name: string) => {
      const text = valueToText(valueOf(name))
      if (!whole.includes('{*')) return encodeStrictly(text)
      return (
        (text === '' ? '' : (slash ?? '')) + text.replace(/^\//, '').split('/').map(encodeStrictly).join('/')
      )
    },
  )
}

/**
 * A URL from a template, in which each value stays text.
 * @example expandUri('/pets/{name}?q={q}', ['a/b', 'x&y']) // '/pets/a%2Fb?q=x%26y'
 */
export function expandUri(template: string, variables: UriVariables): string {
  return encodeIllegal(expandWith(template, variableSource(variables))).replace(
    /^([a-z]+:\/\/)%5B([\da-f:.]+)%5D/i,
    '$1[$2]',
  )
}

/** Applies `change` to the text between a template's variables. */
export function mapLiterals(template: string, change: (literal: string) => string): string {
  let result = ''
  let at = 0
  for (const { 0: variable, index } of template.matchAll(VARIABLE)) {
    result += change(template.slice(at, index)) + variable
    at = index + variable.length
  }
  return result + change(template.slice(at))
}
