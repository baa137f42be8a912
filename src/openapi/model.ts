/** A JSON Schema in the 2020-12 dialect, which is that of OpenAPI 3.1. */
export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  format?: string
  description?: string
  enum?: unknown[]
  items?: JsonSchema
  properties?: Record<string, JsonSchema>
  required?: string[]
  anyOf?: JsonSchema[]
  [keyword: string]: unknown
}

/** Schemas by media type. */
export type Content = Record<string, { schema: JsonSchema }>

export interface ParameterObject {
  name: string
  in: 'query' | 'header' | 'path' | 'cookie'
  required: boolean
  schema: JsonSchema
  description?: string
  deprecated?: boolean
  example?: unknown
}

export interface BodyObject {
  description?: string
  required: boolean
  content: Content
}

export interface ResponseObject {
  description: string
  headers?: Record<string, { description?: string; schema: JsonSchema }>
  content?: Content
}

export interface OperationObject {
  tags: string[]
  operationId: string
  summary?: string
  description?: string
  deprecated?: boolean
  parameters: ParameterObject[]
  requestBody?: BodyObject
  responses: Record<string, ResponseObject>
  security?: Record<string, readonly string[]>[]
}

/** The parts that we touch of the document that `@fastify/swagger` is building. */
export interface Document {
  readonly openapi: string
  readonly servers?: readonly { url: string; variables?: Record<string, { default: string }> }[]
  readonly components: { readonly schemas: Record<string, JsonSchema> }
  paths: Record<string, Record<string, { operationId?: string }>>
  tags?: readonly { name: string; description?: string }[]
}

export const BINARY: JsonSchema = { type: 'string', format: 'binary' }

export function contentOf(mediaTypes: readonly string[], schema: JsonSchema): Content {
  return Object.fromEntries(mediaTypes.map((mediaType) => [mediaType, { schema }]))
}

/** Without its `undefined` values, so that spreading it overwrites nothing with them. */
export function defined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T
}

/** `name`, or else the first of `name_1`, `name_2`, … that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name
  for (let count = 1; isTaken(free); count++) free = `${name}_${count}`
  return free
}
