import {
  bytes,
  isErasedCollection,
  isValueType,
  mapOf,
  resolveType,
  untyped,
} from '../../binding/resolve-type.js'
import { string } from '../../binding/scalars.js'
import type { Type, TypeRef } from '../../binding/value-type.js'
import { HttpEntity, HttpMessageNotReadableException } from '../../http/index.js'
import { isJson } from '../../messages/plain-converters.js'
import { checkAttributes, is } from '../../support/shape.js'
import { andThen } from '../../support/values.js'
import type { Parameter } from '../handler-method.js'
import type { ArgumentGetter, ArgumentResolver, Setup } from '../setup.js'
import { bodyReader } from './body-reader.js'
import { RequestBody } from './decorators.js'
import type { EntityType } from './entity-type.js'
import { unknownType } from './named-value.js'

export const httpEntities: ArgumentResolver = (parameter, setup) => {
  const ref = parameter.getParameterAnnotation(RequestBody)?.type ?? parameter.parameterType
  const written = isValueType(ref) && ref.kind === 'entity' ? (ref as EntityType) : undefined
  if (ref !== HttpEntity && !written) return undefined
  const read = written ? bodyReader(resolveType(written.body), parameter, setup) : asItCame(parameter, setup)
  return (exchange) =>
    andThen(read(exchange), (body) => new HttpEntity(body, exchange.incoming.headers.toHttpHeaders()))
}

/** The compiler drops an entity's type argument, so the media type alone decides: JSON, text or bytes. */
function asItCame(parameter: Parameter, setup: Setup): ArgumentGetter {
  const [json, text, raw] = [untyped, string, bytes].map((type) => bodyReader(type, parameter, setup))
  return (exchange) => {
    const { mime } = exchange.incoming
    return (mime && isJson(mime) ? json : mime?.type === 'text' ? text : raw)?.(exchange)
  }
}

export const requestBodies: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(RequestBody)
  if (!attributes) return undefined
  checkAttributes(attributes, { type: is.anything, required: is.boolean })
  const read = bodyReader(bodyType(parameter, attributes.type), parameter, setup)
  if (attributes.required === false) {
    parameter.method.needs.bodyRequired = false
    return read
  }
  const present = (body: unknown): unknown => {
    if (body !== undefined) return body
    throw new HttpMessageNotReadableException(`Required request body is missing: ${String(parameter.method)}`)
  }
  return (exchange) => andThen(read(exchange), present)
}

function bodyType(parameter: Parameter, written: TypeRef | undefined): Type {
  const ref = written ?? parameter.parameterType
  if (isErasedCollection(ref))
    throw unknownType(
      parameter,
      (example) => `@RequestBody(${example}), with Object for the elements of an interface`,
    )
  if (ref === undefined) return unstated(parameter)
  // In a body, a bare `Map` holds any JSON.
  return resolveType(ref === Map ? mapOf(Object) : ref)
}

/** Not an error, since the parameter may be typed by an interface. */
function unstated(parameter: Parameter): Type {
  process.emitWarning(
    `${String(parameter.method)}: the type of ${String(parameter)} is erased at run time, so it gets the JSON as it came.`,
    {
      code: 'SPRING_UNTYPED_BODY',
      detail:
        '  Write it out: @RequestBody(Pet) for a class, @RequestBody(String) for text, or @RequestBody(Object) for an interface.',
    },
  )
  return untyped
}
