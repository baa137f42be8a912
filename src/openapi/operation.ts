import { annotationsOf } from '../metadata/reflection.js'
import type { Endpoint } from '../routing/endpoint.js'
import { toArray } from '../support/values.js'
import type { TagAttributes } from './attributes.js'
import type { Context } from './context.js'
import { ApiResponse, Hidden, Operation, Parameter, Tag } from './decorators.js'
import { allInputs } from './inputs.js'
import type { OperationObject } from './model.js'
import { templatesOf } from './paths.js'
import { requestOf } from './request.js'
import { responsesOf } from './responses.js'
import type { RouteSchema } from './route-schema.js'
import { checked, HANDLER } from './shapes.js'

/** What a mapping that names no method is listed under. */
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

export interface PlacedOperation {
  readonly path: string
  readonly verb: string
  readonly operation: OperationObject
}

export function isHidden({ method }: Endpoint, route: RouteSchema): boolean {
  const marks = [method.findAnnotation(Hidden), method.getMethodAnnotation(Operation)?.hidden, route.hide]
  return marks.some(Boolean) || toArray(route.tags).includes('X-HIDDEN')
}

export function tagsOf({ method }: Endpoint): TagAttributes[] {
  return [...method.info.annotations.all(Tag), ...annotationsOf(method.beanType).all(Tag)]
}

/** One for each path and method of a handler. Throws a problem where a decorator has a mistake. */
export function operationsOf(endpoint: Endpoint, route: RouteSchema, context: Context): PlacedOperation[] {
  const { mapping, method } = endpoint
  for (const annotations of [annotationsOf(method.beanType), method.info.annotations]) {
    const uses = [Operation, ApiResponse, Parameter, Tag].map((each) => [
      each.annotationName,
      annotations.all<object>(each),
    ])
    checked(Object.fromEntries(uses) as object, HANDLER)
  }
  const own = method.getMethodAnnotation(Operation) ?? {}
  const tags = new Set([
    ...toArray(own.tags),
    ...tagsOf(endpoint).map(({ name }) => name),
    ...toArray(route.tags),
  ])
  const security =
    own.security && toArray(own.security).map(({ name, scopes }) => ({ [name]: toArray(scopes) }))
  const shared = {
    tags:
      tags.size > 0 ? [...tags] : [method.beanType.name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase()],
    summary: own.summary ?? route.summary,
    description: own.description ?? route.description,
    operationId: own.operationId ?? route.operationId ?? method.methodName,
    deprecated: own.deprecated ?? route.deprecated,
    security: security ?? route.security,
  }
  const responses = responsesOf(endpoint, route, context)
  const verbs = (mapping.methods.length > 0 ? mapping.methods : USUAL_METHODS).map((each) =>
    each.toLowerCase(),
  )
  return templatesOf(mapping.patterns).flatMap((template) => {
    const inputs = allInputs(endpoint, template, route, context)
    return verbs.map((verb) => ({
      path: template.path,
      verb,
      operation: { ...shared, ...requestOf(inputs, mapping, verb), responses },
    }))
  })
}
