import { Errors } from '../../binding/binding-result.js'
import { Constraints, Each, Valid, Validated } from '../../binding/validation/constraint.js'
import type { Type } from '../../binding/value-type.js'
import {
  CookieValue,
  MatrixVariable,
  PathVariable,
  RequestBody,
  RequestHeader,
  RequestParam,
} from '../../handler/arguments/decorators.js'
import type { Method, Parameter } from '../../handler/handler-method.js'
import { HttpEntity } from '../../http/index.js'
import { annotationsOf, WrittenType } from '../../metadata/reflection.js'
import { isSubclass } from '../../support/values.js'
import { RequestPart } from '../multipart/decorators.js'

export function isResult(parameter: Parameter | undefined): boolean {
  return isSubclass(parameter?.parameterType, Errors)
}

export function hasResult({ method, parameterIndex }: Parameter): boolean {
  return isResult(method.methodParameters[parameterIndex + 1])
}

export function isConstrained({ annotations }: Parameter): boolean {
  return annotations.has(Constraints) || annotations.has(Each)
}

/** An emitted `Object` is not enough: it also stands for `Pet | undefined`, whose constraints would be skipped. */
export function isWrittenAsObject({ annotations, resolvedType }: Parameter): boolean {
  const written =
    (annotations.get(RequestBody) ?? annotations.get(RequestPart))?.type ?? annotations.get(WrittenType)
  return resolvedType?.kind === 'untyped' && written !== undefined && written !== HttpEntity
}

export function isValidatedClass({ beanType }: Method): boolean {
  return annotationsOf(beanType).has(Validated)
}

export function isValidCollection({ annotations, resolvedType }: Parameter): boolean {
  return annotations.has(Valid) && resolvedType !== undefined && 'element' in resolvedType
}

/** True when `@Valid` is left until all the arguments are there, to be reported with the other parameters. */
export function isDeferred(parameter: Parameter): boolean {
  const { method, annotations } = parameter
  if (!annotations.has(Valid) || annotations.has(Validated)) return false
  if (isValidatedClass(method)) return isValidCollection(parameter)
  return method.methodParameters.some((each) => isConstrained(each) || isValidCollection(each))
}

/** The name that a client sends a named value by. */
export function valueName(parameter: Parameter): string | undefined {
  const annotation = [RequestParam, PathVariable, RequestHeader, CookieValue, MatrixVariable].find((each) =>
    parameter.annotations.has(each),
  )
  const attributes = annotation && parameter.annotations.get<{ name?: string; value?: string }>(annotation)
  return attributes && (attributes.name || attributes.value || parameter.parameterName)
}

export function objectNameOf(parameter: Parameter): string {
  const part = parameter.annotations.get(RequestPart)
  const given = part
    ? part.name || part.value || parameter.parameterName
    : (parameter.modelName ?? valueName(parameter))
  return given ?? conventionalName(parameter.resolvedType) ?? parameter.parameterName ?? 'object'
}

function conventionalName(type: Type | undefined): string | undefined {
  if (type?.kind === 'object') return type.name.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())
  const element = type?.kind === 'list' || type?.kind === 'set' ? conventionalName(type.element) : undefined
  return element && `${element}List`
}
