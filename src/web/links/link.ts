import {
  CookieValue,
  MatrixVariable,
  PathVariable,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestParam,
} from '../../handler/arguments/decorators.js'
import { nameOf } from '../../handler/arguments/named-value.js'
import type { Parameter } from '../../handler/handler-method.js'
import type { Setup } from '../../handler/setup.js'
import { encodeStrictly, valueToText } from '../../http/uri/template.js'
import type { PathPattern } from '../../mapping/pattern.js'
import { fillPath } from './fill-path.js'

export interface Link {
  /** How many parameters the handler has. */
  readonly arity: number
  /** The encoded path and query for `args`. Variables without a value stay; `missing` are those that are parameters. */
  fill(args: readonly unknown[]): { path: string; query: string; missing: string[] }
}

/** The names and texts that one argument puts into a URL. */
type Printer = (value: unknown) => [name: string, text: string][]

const NOT_IN_QUERY = [PathVariable, MatrixVariable, RequestHeader, CookieValue, RequestAttribute, RequestBody]

export function compileLink(pattern: PathPattern, parameters: readonly Parameter[], setup: Setup): Link {
  const inPath = parameters.map((parameter) => pathPrinter(parameter, setup))
  const inQuery = parameters.map((parameter) => queryPrinter(parameter, setup))
  const declared = parameters.flatMap((parameter) => {
    const attributes = parameter.resolvedType && parameter.getParameterAnnotation(PathVariable)
    return attributes ? nameOf(parameter, attributes, PathVariable, setup) : []
  })
  const fill: Link['fill'] = (args) => {
    const print = (printers: readonly (Printer | undefined)[]): [string, string][] =>
      args.flatMap((value, index) =>
        value === undefined || value === null ? [] : (printers[index]?.(value) ?? []),
      )
    const variables = new Map(print(inPath))
    return {
      path: fillPath(pattern, variables),
      query: print(inQuery)
        .map((pair) => pair.map(encodeStrictly).join('='))
        .join('&'),
      missing: pattern.names.filter((name) => declared.includes(name) && !variables.has(name)),
    }
  }
  return { arity: parameters.length, fill }
}

function pathPrinter(parameter: Parameter, setup: Setup): Printer | undefined {
  const attributes = parameter.getParameterAnnotation(PathVariable)
  if (!attributes) return undefined
  if (!parameter.resolvedType) return printMap
  const name = nameOf(parameter, attributes, PathVariable, setup)
  const print = setup.conversion.printerFor(parameter.resolvedType, parameter.annotations)
  return (value) => [[name, print(value)]]
}

function queryPrinter(parameter: Parameter, setup: Setup): Printer | undefined {
  const { resolvedType: type, annotations, modelName } = parameter
  const attributes = parameter.getParameterAnnotation(RequestParam)
  if (!type) return attributes && printMap
  if (modelName !== undefined || NOT_IN_QUERY.some((annotation) => annotations.has(annotation)))
    return undefined
  if (!attributes && !setup.conversion.converterFor(type, annotations)) return undefined
  const name = nameOf(parameter, attributes ?? {}, RequestParam, setup)
  const isMany = type.kind === 'list' || type.kind === 'set'
  const print = setup.conversion.printerFor(isMany ? type.element : type, annotations)
  return (value) => Array.from(isMany ? (value as Iterable<unknown>) : [value], (each) => [name, print(each)])
}

/** For a parameter that takes every value. Anything else without a type is a file, which no URL holds. */
const printMap: Printer = (value) =>
  value instanceof Map
    ? [...(value as Map<string, unknown>)].flatMap(([name, values]) =>
        [values].flat().map((each): [string, string] => [name, valueToText(each)]),
      )
    : []
