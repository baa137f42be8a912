import { Valid, Validated } from '../binding/validation/constraint.js'
import type { Type } from '../binding/value-type.js'
import {
  CookieValue,
  MatrixVariable,
  PathVariable,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestParam,
  type NamedValueAttributes,
} from '../handler/arguments/decorators.js'
import { knownType, nameOf } from '../handler/arguments/named-value.js'
import type { Parameter as MethodParameter } from '../handler/handler-method.js'
import { HttpEntity } from '../http/entity.js'
import { ModelAttribute } from '../web/forms/model-attribute.js'
import { RequestPart } from '../web/multipart/decorators.js'
import { SessionAttribute } from '../web/sessions/decorators.js'
import type { ParameterAttributes } from './attributes.js'
import { constrain, demandsValue } from './constraints.js'
import type { Context } from './context.js'
import { Hidden, Parameter, Schema } from './decorators.js'
import { formFields } from './form-fields.js'
import { BINARY, defined, type JsonSchema, type ParameterObject } from './model.js'
import { notesOn } from './notes.js'
import { pagingParameters } from './paging.js'
import { literal } from './scalar-schema.js'
import { checked, PARAMETER } from './shapes.js'
import { annotate, schemaOf } from './type-schema.js'

/**
 * A value that a client sends. A `param` is in the query unless the mapping consumes a form, a `field` is
 * in the form wherever there can be one, and a `part` needs a multipart body.
 */
export interface Input extends Omit<ParameterObject, 'in'> {
  readonly in: ParameterObject['in'] | 'param' | 'field' | 'part' | 'matrix' | 'body'
}

const SOURCES = [
  [PathVariable, 'path'],
  [RequestHeader, 'header'],
  [CookieValue, 'cookie'],
  [MatrixVariable, 'matrix'],
  [RequestPart, 'part'],
  [RequestParam, 'param'],
] as const

/** What one parameter of a handler takes from the request. */
export function inputsOf(parameter: MethodParameter, context: Context): Input[] {
  const { method, annotations, resolvedType: type } = parameter
  const note = notesOn(method.beanType, method.info.key, parameter.parameterIndex)
  const attributes = checked(note(Parameter), PARAMETER) ?? {}
  if (note(Hidden) || attributes.hidden || note(Schema)?.hidden) return []
  if (annotations.has(RequestAttribute) || annotations.has(SessionAttribute)) return []
  const paging = pagingParameters(parameter, context.options.paging)
  if (paging) return paging
  if (type && parameter.modelName !== undefined) return formInputs(parameter, type, context)
  const input = bodyInput(parameter, context) ?? namedInput(parameter, context)
  if (input === undefined) return []
  const medium = input.in === 'body' || input.in === 'part' ? 'input' : 'text'
  const schema = annotate(constrain(input.schema, annotations), note(Schema), medium, context)
  const required = input.required || (demandsValue(annotations) && !('default' in schema))
  return [describeInput({ ...input, schema, required }, attributes, context)]
}

/** `input` with what a `@Parameter` adds. */
export function describeInput<T extends Input>(
  input: T,
  attributes: ParameterAttributes,
  context: Context,
): T {
  const { description, deprecated, required } = attributes
  const schema = annotate(input.schema, attributes.schema, input.in === 'body' ? 'input' : 'text', context)
  const example = literal(attributes.example, schema)
  return { ...input, ...defined({ schema, description, deprecated, required, example }) }
}

export function holdsFiles({ format, items }: JsonSchema): boolean {
  return (items?.format ?? format) === 'binary'
}

function formInputs({ annotations }: MethodParameter, type: Type, context: Context): Input[] {
  if (annotations.get(ModelAttribute)?.binding === false) return []
  const isChecked = annotations.has(Valid) || annotations.has(Validated) || type.kind === 'schema'
  return formFields(type, context).map((field) => ({
    ...field,
    in: holdsFiles(field.schema) ? 'part' : 'field',
    required: field.required && isChecked,
  }))
}

function bodyInput(parameter: MethodParameter, context: Context): Input | undefined {
  const { annotations, parameterType, resolvedType: type } = parameter
  const attributes = annotations.get(RequestBody)
  const kind = ((attributes?.type ?? parameterType) as { kind?: string } | undefined)?.kind
  if (parameterType === HttpEntity && kind !== 'entity')
    return { name: '', in: 'body', required: false, schema: {} }
  if (!type || (!attributes && kind !== 'entity')) return undefined
  const schema = type.kind === 'bytes' ? BINARY : schemaOf(type, 'input', context)
  return { name: '', in: 'body', required: kind !== 'entity' && attributes?.required !== false, schema }
}

function namedInput(parameter: MethodParameter, context: Context): Input | undefined {
  const { annotations, resolvedType: type } = parameter
  const [annotation, place] = SOURCES.find(([each]) => annotations.has(each)) ?? [RequestParam, 'param']
  const attributes: NamedValueAttributes = annotations.get(annotation) ?? { required: false }
  // A map without a name takes whatever is sent.
  if (!type || (type.kind === 'map' && !attributes.name && !attributes.value && place !== 'part'))
    return undefined
  if (!annotations.has(annotation) && (annotations.has(ModelAttribute) || !knownType(parameter, {})))
    return undefined
  const name = nameOf(parameter, attributes, annotation, context.setup)
  const isContent = place === 'part' && type.kind !== 'bytes'
  const schema = schemaOf(type, isContent ? 'input' : 'text', context, annotations)
  const { defaultValue, required = true } = attributes
  const fallback = defaultValue === undefined ? undefined : context.setup.resolvePlaceholders(defaultValue)
  return {
    name,
    in: holdsFiles(schema) && place === 'param' ? 'part' : place,
    required: required && fallback === undefined,
    schema: defined({ ...schema, default: literal(fallback, schema) }),
  }
}
