import { UriComponentsBuilder, type UriComponents } from '../http/index.js'
import type { UriVariables } from '../http/uri/template.js'
import { Problem } from '../support/problem.js'
import { isPlainObject } from '../support/values.js'
import type { Settings } from './settings.js'

/** Finishes a URI, starting from the base URL and any template. */
export type UriFunction = (builder: UriComponentsBuilder) => string | URL | UriComponents

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*|\{\w+\}):\/\//i
const DOT_SEGMENT = /^[^?#]*\/(?:\.|%2e){1,2}(?:[/?#]|$)/i

export function resolveUri(
  target: string | URL | UriFunction,
  rest: UriVariables,
  settings: Settings,
): string {
  if (target instanceof URL) return target.href
  const builder = startFrom(typeof target === 'string' ? target : '', settings.baseUrl)
  const finish = typeof target === 'function' ? target : rest[0]
  const uri = String(
    typeof finish === 'function'
      ? (finish as UriFunction)(builder)
      : builder.buildAndExpand(...withDefaults(rest, settings)),
  )
  // `fetch` resolves these however they are escaped, so a value could lead to another resource.
  if (DOT_SEGMENT.test(uri)) {
    const fix = 'Check the values of its variables. To have such a segment resolved, pass a URL.'
    throw new Problem('SPRING_CLIENT_BAD_URI', 'The path has a "." or ".." segment.', fix)
  }
  return uri
}

function startFrom(template: string, baseUrl: string | undefined): UriComponentsBuilder {
  if (baseUrl === undefined || ABSOLUTE.test(template)) return UriComponentsBuilder.fromUriString(template)
  const [, path = '', query] = /^((?:\{[^{}]*\}|[^?#])*)(?:\?([^#]*))?/.exec(template) ?? []
  return UriComponentsBuilder.fromUriString(baseUrl).path(path).query(query)
}

/** Defaults stand in for variables given by name, or when none are given. */
function withDefaults(variables: UriVariables, settings: Settings): UriVariables {
  const [first = {}] = variables
  const isNamed = variables.length === 0 || (variables.length === 1 && variables[0] !== undefined)
  if (!isNamed || !(first instanceof Map || isPlainObject(first))) return variables
  const given = first instanceof Map ? (first as Map<string, unknown>) : Object.entries(first)
  return [new Map([...Object.entries(settings.uriVariables), ...given])]
}
