import { UriComponentsBuilder } from '../http/index.js'
import { UriComponents } from '../http/uri/components.js'
import type { UriVariables } from '../http/uri/template.js'
import { Problem } from '../support/problem.js'
import { isPlainObject } from '../support/values.js'
import type { Settings } from './settings.js'

/** Finishes a URI, starting from the base URL and any template. */
export type UriFunction = (builder: UriComponentsBuilder) => string | URL | UriComponents

type UriSettings = Pick<Settings, 'baseUrl' | 'uriVariables'>

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*|\{\w+\}):\/\//i
const DOT_SEGMENT = /^[^?#]*\/(?:\.|%2e){1,2}(?:[/?#]|$)/i

export function resolveUri(
  target: string | URL | UriFunction,
  rest: UriVariables,
  settings: UriSettings,
): string {
  if (target instanceof URL) return target.href
  const builder = startFrom(typeof target === 'string' ? target : '', settings.baseUrl)
  const finish = typeof target === 'function' ? target : rest[0]
  const uri = String(
    typeof finish === 'function'
      ? finishWith(finish as UriFunction, builder, settings)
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

function finishWith(
  finish: UriFunction,
  builder: UriComponentsBuilder,
  settings: UriSettings,
): ReturnType<UriFunction> {
  const build = builder.build.bind(builder) as (...variables: UriVariables) => unknown
  const uri = finish(
    Object.assign(builder, {
      build: (...given: UriVariables) => build(...(given.length > 0 ? withDefaults(given, settings) : [])),
    }),
  )
  if (!(uri instanceof UriComponents)) return uri
  // Otherwise braces can only be in a query's values, such as JSON, and stay text.
  const isTemplate = Object.keys(settings.uriVariables).length > 0 || uri.path.includes('%7B')
  return isTemplate ? uri.expand(...withDefaults([], settings)) : uri
}

/** Defaults stand in for variables given by name, or when none are given. */
function withDefaults(variables: UriVariables, settings: UriSettings): UriVariables {
  const [first = {}] = variables
  const isNamed = variables.length === 0 || (variables.length === 1 && variables[0] !== undefined)
  if (!isNamed || !(first instanceof Map || isPlainObject(first))) return variables
  const given = first instanceof Map ? (first as Map<string, unknown>) : Object.entries(first)
  return [new Map([...Object.entries(settings.uriVariables), ...given])]
}
