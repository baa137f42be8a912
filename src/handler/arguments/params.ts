import { isErasedCollection } from '../../binding/resolve-type.js'
import { MissingServletRequestParameterException } from '../../http/index.js'
import type { ArgumentResolver } from '../setup.js'
import { RequestParam } from './decorators.js'
import { namedMap } from './named-map.js'
import { knownType, namedValue, type ValueSource } from './named-value.js'

const params: ValueSource = {
  annotation: RequestParam,
  Missing: MissingServletRequestParameterException,
  lookup(name) {
    // jQuery and PHP clients send lists as `id[]=1&id[]=2`.
    const bracketed = `${name}[]`
    return ({ incoming: { fields } }) => fields.get(name) ?? fields.get(bracketed)
  },
}

export const requestParams: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(RequestParam)
  if (!attributes) return undefined
  parameter.method.needs.fields = true
  return (
    namedMap(parameter, attributes, ({ parameterMap }) => parameterMap, setup) ??
    namedValue(parameter, attributes, params, setup)
  )
}

/** An undecorated parameter of a simple type is an optional request parameter. */
export const undecoratedParams: ArgumentResolver = (parameter, setup) => {
  const type = knownType(parameter, {})
  const isSimple = type
    ? setup.conversion.converterFor(type, parameter.annotations)
    : isErasedCollection(parameter.parameterType)
  if (!isSimple) return undefined
  parameter.method.needs.fields = true
  return namedValue(parameter, { required: false }, params, setup)
}
