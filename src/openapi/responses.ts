import { STATUS_CODES } from 'node:http'
import { ResponseBody, ResponseStatus } from '../handler/decorators.js'
import type { Method } from '../handler/handler-method.js'
import { HttpEntity } from '../http/entity.js'
import { annotationsOf } from '../metadata/reflection.js'
import type { Endpoint } from '../routing/endpoint.js'
import { isSubclass, toArray } from '../support/values.js'
import { SseEmitter } from '../web/streaming/sse-emitter.js'
import { ModelAndView } from '../web/views/model-and-view.js'
import type { ApiResponseAttributes, ContentAttributes } from './attributes.js'
import { mediaTypesOf } from './conditions.js'
import type { Context } from './context.js'
import { ApiResponse, Operation } from './decorators.js'
import { BINARY, contentOf, defined, type Content, type JsonSchema, type ResponseObject } from './model.js'
import { usualMediaType } from './request.js'
import { schemaResponses, type RouteSchema } from './route-schema.js'
import { annotate, emittedSchema } from './type-schema.js'

const isSuccess = (code: string): boolean => /^[23]/.test(code)
const isProblem = ({ $ref }: JsonSchema): boolean => $ref?.endsWith('/ProblemDetail') === true
const answeredAs = (schema: JsonSchema): string =>
  isProblem(schema) ? 'application/problem+json' : usualMediaType(schema)

/** The declared answers, and the method's own unless one of them is a success. */
export function responsesOf(
  { method, mapping }: Endpoint,
  route: RouteSchema,
  context: Context,
): Record<string, ResponseObject> {
  const produces = mediaTypesOf(mapping.produces)
  const declared = [
    ...schemaResponses(route, context),
    ...[
      ...annotationsOf(method.beanType).all(ApiResponse),
      ...toArray(method.getMethodAnnotation(Operation)?.responses),
      ...method.info.annotations.all(ApiResponse),
    ].map((attributes) => declaredResponse(attributes, produces, context)),
  ]
  const status = method.findAnnotation(ResponseStatus)
  if (status || !declared.some(([code]) => isSuccess(code)))
    declared.unshift([String(status?.code ?? 200), { description: status?.reason }])
  const responses: Record<string, ResponseObject> = {}
  for (const [code, response] of declared) {
    const earlier = responses[code] ?? { description: STATUS_CODES[code] ?? 'Any other status' }
    responses[code] = { ...earlier, ...defined(response) }
  }
  for (const [code, response] of Object.entries(responses)) {
    const isOwn = code.startsWith('2') || code === String(status?.code)
    if (['204', '205', '304'].includes(code)) delete response.content
    else if (isOwn && !status?.reason) response.content ??= returnedContent(method, produces, context)
  }
  return responses
}

function returnedContent(method: Method, produces: readonly string[], context: Context): Content | undefined {
  const { returnType } = method.info
  const as = (usual: string, schema: JsonSchema): Content =>
    contentOf(produces.length > 0 ? produces : [usual], schema)
  if (isSubclass(returnType, SseEmitter)) return as('text/event-stream', { type: 'string' })
  const isBody = method.findAnnotation(ResponseBody) !== undefined
  if (isSubclass(returnType, ModelAndView) || (!isBody && returnType === String))
    return as('text/html', { type: 'string' })
  if (!isBody || isSubclass(returnType, HttpEntity)) return as('*/*', {})
  // The compiler emits the same for `void` as for a return type that isn't written.
  if (returnType === undefined) return as('*/*', {})
  const schema = isSubclass(returnType, Uint8Array) ? BINARY : emittedSchema(returnType, context)
  return as(Object.keys(schema).length === 0 ? '*/*' : answeredAs(schema), schema)
}

function declaredResponse(
  { responseCode = 'default', description, content, headers }: ApiResponseAttributes,
  produces: readonly string[],
  context: Context,
): [string, Partial<ResponseObject>] {
  const named = toArray(headers).map(({ name, description, schema }) => [
    name,
    { description, schema: annotate({ type: 'string' }, schema, 'text', context) },
  ])
  const contents = toArray(content).flatMap((each) =>
    Object.entries(declaredContent(each, produces, context)),
  )
  return [
    String(responseCode),
    {
      description,
      headers: headers && (Object.fromEntries(named) as ResponseObject['headers']),
      content: content && Object.fromEntries(contents),
    },
  ]
}

function declaredContent(
  attributes: ContentAttributes,
  produces: readonly string[],
  context: Context,
): Content {
  const { mediaType, array } = attributes
  // As springdoc's bare `@Content`, it says that there is no body.
  if (!mediaType && !array && !attributes.schema) return {}
  const item = annotate({}, array?.schema ?? attributes.schema, 'output', context)
  const schema = array ? { type: 'array', items: item } : item.format === 'byte' ? BINARY : item
  if (mediaType) return contentOf([mediaType], schema)
  return contentOf(produces.length > 0 && !isProblem(schema) ? produces : [answeredAs(schema)], schema)
}
