import { isPlainObject } from '../support/values.js'
import type { Input } from './arguments.js'
import type { Context } from './context.js'
import { adopt } from './foreign-schema.js'
import { propertiesAsFields } from './form-fields.js'
import { contentOf, type JsonSchema, type OperationObject, type ResponseObject } from './model.js'

/** The Fastify `schema` of a route, from `@RouteOptions` or from a hook of the host. */
export interface RouteSchema extends Partial<
  Pick<OperationObject, 'tags' | 'operationId' | 'summary' | 'description' | 'deprecated' | 'security'>
> {
  readonly hide?: boolean
  readonly params?: unknown
  readonly querystring?: unknown
  readonly query?: unknown
  readonly headers?: unknown
  readonly body?: unknown
  readonly response?: Readonly<Record<string, unknown>>
}

/** Another validator compiler may take schemas that aren't JSON Schema. */
function read(schema: unknown, context: Context): JsonSchema {
  return isPlainObject(schema) && !('~standard' in schema) ? adopt(schema, context) : {}
}

export function schemaInputs(route: RouteSchema, context: Context): Input[] {
  const fields = (schema: unknown, place: Input['in']): Input[] =>
    propertiesAsFields(read(schema, context), context).map((field) => ({ ...field, in: place }))
  return [
    ...fields(route.params, 'path'),
    ...fields(route.querystring ?? route.query, 'query'),
    ...fields(route.headers, 'header'),
    ...(route.body
      ? [{ name: '', in: 'body', required: true, schema: bodyOf(route.body, context) } as const]
      : []),
  ]
}

export function schemaResponses(route: RouteSchema, context: Context): [string, Partial<ResponseObject>][] {
  return Object.entries(route.response ?? {}).map(([code, given]) => {
    const schema = bodyOf(given, context)
    const content = contentOf(['application/json'], schema)
    return [code.replace('xx', 'XX'), { description: schema.description, content }]
  })
}

/** Fastify also takes a schema for each media type. */
function bodyOf(given: unknown, context: Context): JsonSchema {
  const { content } = given as { content?: Record<string, { schema?: unknown } | undefined> }
  return read(content ? content['application/json']?.schema : given, context)
}
