import {
  MissingMatrixVariableException,
  MissingPathVariableException,
  MultiValueMap,
  ServletRequestBindingException,
} from '../../http/index.js'
import { matrixValues, parseMatrix } from '../../mapping/request-path.js'
import { Problem } from '../../support/problem.js'
import { suggest } from '../../support/shape.js'
import type { Exchange } from '../exchange.js'
import type { Parameter } from '../handler-method.js'
import type { ArgumentResolver } from '../setup.js'
import { MatrixVariable, PathVariable } from './decorators.js'
import { namedMap } from './named-map.js'
import { namedValue, type ValueSource } from './named-value.js'

function checkVariable(parameter: Parameter, name: string): void {
  const { patterns } = parameter.method.context
  const known = patterns?.flatMap(({ names }) => names)
  if (patterns === undefined || known === undefined || known.includes(name)) return
  throw new Problem(
    'SPRING_UNKNOWN_PATH_VARIABLE',
    `${String(parameter)} asks for {${name}}, which ${patterns.map(({ text }) => text).join(' and ')} doesn't have.`,
    known.length > 0 ? suggest(name, [...new Set(known)]) : `Add {${name}} to the path.`,
  )
}

export const pathVariables: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(PathVariable)
  if (!attributes) return undefined
  const all = ({ variables }: Exchange): MultiValueMap =>
    new MultiValueMap(Object.entries(variables).map(([name, value]) => [name, [value]]))
  const source: ValueSource = {
    annotation: PathVariable,
    Missing: MissingPathVariableException,
    lookup(name) {
      checkVariable(parameter, name)
      return ({ variables }) => {
        const value = variables[name]
        return typeof value === 'string' ? value : undefined
      }
    },
  }
  return namedMap(parameter, attributes, all, setup) ?? namedValue(parameter, attributes, source, setup)
}

/** The matrix content of each path variable's segments. A segment with several variables gives it to its last. */
function matrixTexts({ incoming: { path }, pattern }: Exchange, only: string | undefined): string[] {
  const texts: string[] = []
  if (path?.matrix === undefined || pattern === undefined) return texts
  const ranges = pattern.specificity.catchAll ? pattern.ranges(path.segments) : undefined
  for (let index = 0; index < pattern.segments.length; index++) {
    const last = pattern.segments[index]?.names.at(-1)
    if (last === undefined || (only !== undefined && last !== only)) continue
    const range = ranges?.[index]
    texts.push(range ? path.matrix.slice(...range).join(';') : (path.matrix[index] as string))
  }
  return texts
}

export const matrixVariables: ArgumentResolver = (parameter, setup) => {
  const annotation = parameter.getParameterAnnotation(MatrixVariable)
  if (!annotation) return undefined
  const { pathVar, ...attributes } = annotation
  if (pathVar !== undefined) checkVariable(parameter, pathVar)

  const all = (exchange: Exchange): MultiValueMap => {
    const merged = new MultiValueMap()
    for (const text of matrixTexts(exchange, pathVar)) parseMatrix(text, merged)
    return merged
  }
  const source: ValueSource = {
    annotation: MatrixVariable,
    Missing: MissingMatrixVariableException,
    lookup: (name) => (exchange) => {
      let values: string[] | undefined
      for (const text of matrixTexts(exchange, pathVar)) {
        const found = matrixValues(text, name)
        if (found && values) {
          throw new ServletRequestBindingException(
            `The matrix variable "${name}" is in several segments. Name one with pathVar.`,
          )
        }
        values ??= found
      }
      return values?.length === 1 ? values[0] : values
    },
  }
  return namedMap(parameter, attributes, all, setup) ?? namedValue(parameter, attributes, source, setup)
}
