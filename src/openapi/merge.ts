import { isDeepStrictEqual } from 'node:util'
import type {
  BodyObject,
  Content,
  JsonSchema,
  OperationObject,
  ParameterObject,
  ResponseObject,
} from './model.js'

/** OpenAPI has one operation for a path and a method, so it has to allow whatever either sibling does. */
export function mergeOperations(a: OperationObject, b: OperationObject): OperationObject {
  return {
    tags: distinct([...a.tags, ...b.tags]),
    summary: joined([a.summary, b.summary], ' / '),
    description: joined([a.description, b.description], '\n\n'),
    operationId: a.operationId,
    deprecated: a.deprecated && b.deprecated,
    security: mergeSecurity(a.security, b.security),
    parameters: mergeParameters(a.parameters, b.parameters),
    requestBody: mergeBodies(a.requestBody, b.requestBody),
    responses: mergeRecords(a.responses, b.responses, mergeResponses),
  }
}

function distinct<T>(values: readonly T[]): T[] {
  return values.filter((value, index) => values.findIndex((each) => isDeepStrictEqual(each, value)) === index)
}

function joined(texts: readonly (string | undefined)[], separator: string): string | undefined {
  return distinct(texts.flatMap((text) => text?.split(separator) ?? [])).join(separator) || undefined
}

function mergeRecords<T>(
  a: Record<string, T>,
  b: Record<string, T>,
  merge: (a: T, b: T) => T,
): Record<string, T> {
  const merged = { ...a }
  for (const [key, value] of Object.entries(b)) merged[key] = key in a ? merge(a[key] as T, value) : value
  return merged
}

/** The requirements are alternatives, and an empty one stands for a sibling that needs none. */
function mergeSecurity(a: OperationObject['security'], b: OperationObject['security']): typeof a {
  if (!a || !b) return a ?? b
  return distinct([a, b].flatMap((each) => (each.length > 0 ? each : [{}])))
}

function mergeSchemas(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (a.enum && b.enum && isDeepStrictEqual({ ...a, enum: [] }, { ...b, enum: [] }))
    return { ...a, enum: distinct([...a.enum, ...b.enum]) }
  // Not `oneOf`, since a value may fit both.
  const anyOf = distinct(
    [a, b].flatMap<JsonSchema>((each) => (Object.keys(each).length === 1 && each.anyOf) || each),
  )
  return anyOf.length === 1 ? a : { anyOf }
}

function mergeContents(a: Content = {}, b: Content = {}): Content {
  return mergeRecords(a, b, (first, second) => ({ schema: mergeSchemas(first.schema, second.schema) }))
}

function mergeParameters(a: readonly ParameterObject[], b: readonly ParameterObject[]): ParameterObject[] {
  const keyOf = (each: ParameterObject): string =>
    `${each.in} ${each.in === 'header' ? each.name.toLowerCase() : each.name}`
  return [...new Set([...a, ...b].map(keyOf))].map((key) => {
    const [first, second] = [a, b].map((list) => list.find((each) => keyOf(each) === key))
    if (!first || !second) return { ...((first ?? second) as ParameterObject), required: false }
    const schema = mergeSchemas(first.schema, second.schema)
    return { ...second, ...first, required: first.required && second.required, schema }
  })
}

function mergeBodies(a: BodyObject | undefined, b: BodyObject | undefined): BodyObject | undefined {
  if (!a && !b) return undefined
  return {
    description: joined([a?.description, b?.description], '\n\n'),
    required: Boolean(a?.required && b?.required),
    content: mergeContents(a?.content, b?.content),
  }
}

function mergeResponses(a: ResponseObject, b: ResponseObject): ResponseObject {
  return {
    description: joined([a.description, b.description], ' / ') ?? '',
    headers: (a.headers ?? b.headers) && { ...b.headers, ...a.headers },
    content: (a.content ?? b.content) && mergeContents(a.content, b.content),
  }
}
