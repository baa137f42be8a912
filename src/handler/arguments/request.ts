import { ServletRequestBindingException } from '../../http/index.js'
import type { Annotation } from '../../metadata/decorator-types.js'
import { checkAttributes } from '../../support/shape.js'
import type { Exchange } from '../exchange.js'
import type { ArgumentResolver } from '../setup.js'
import { WebRequest } from '../web-request.js'
import { Req, RequestAttribute, Res, type NamedValueAttributes } from './decorators.js'
import { convertNamed, knownType, NAMED_VALUE, nameOf } from './named-value.js'

export const requestObjects: ArgumentResolver = (parameter) => {
  if (parameter.hasParameterAnnotation(Req)) return ({ request }) => request
  if (parameter.hasParameterAnnotation(Res)) return (exchange) => exchange.lendReply()
  if (parameter.parameterType !== WebRequest) return undefined
  return (exchange) => {
    exchange.lendReply()
    return exchange
  }
}

/** An attribute is an object that the server made, so it needs no type. Text is still converted to one. */
export function attributeResolver(
  annotation: Annotation<NamedValueAttributes>,
  noun: string,
  read: (exchange: Exchange, name: string) => unknown,
): ArgumentResolver {
  return (parameter, setup) => {
    const attributes = parameter.getParameterAnnotation(annotation)
    if (!attributes) return undefined
    checkAttributes(attributes, NAMED_VALUE)
    const name = nameOf(parameter, attributes, annotation, setup)
    const type = knownType(parameter, attributes)
    const convert = type && setup.conversion.converterFor(type, parameter.annotations)
    const fallback = attributes.defaultValue && setup.resolvePlaceholders(attributes.defaultValue)
    return (exchange) => {
      const found = read(exchange, name) ?? fallback
      const value = typeof found === 'string' && convert ? convertNamed(convert, found, type, name) : found
      if (value !== undefined || attributes.required === false) return value
      throw new ServletRequestBindingException(`The ${noun} attribute "${name}" is missing`)
    }
  }
}

export const requestAttributes = attributeResolver(RequestAttribute, 'request', (exchange, name) =>
  exchange.getAttribute(name),
)
