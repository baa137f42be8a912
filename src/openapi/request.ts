import type { Mapping } from '../mapping/mapping.js'
import type { Input } from './arguments.js'
import { mediaTypesOf } from './conditions.js'
import {
  contentOf,
  defined,
  type BodyObject,
  type JsonSchema,
  type OperationObject,
  type ParameterObject,
} from './model.js'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'
const WITH_BODY = new Set(['post', 'put', 'patch'])

/** The media type that a body most likely has, where the mapping names none. */
export function usualMediaType(schema: JsonSchema): string {
  if (schema.format === 'binary') return 'application/octet-stream'
  return schema.type === 'string' && !schema.format && !schema.enum ? 'text/plain' : 'application/json'
}

/** Sorts a handler's inputs into parameters and a body, for one HTTP method. */
export function requestOf(
  inputs: readonly Input[],
  mapping: Mapping,
  verb: string,
): Pick<OperationObject, 'parameters' | 'requestBody'> {
  const consumes = mediaTypesOf(mapping.consumes)
  const having = (place: Input['in']): Input[] => inputs.filter((input) => input.in === place)
  const [body] = verb === 'get' || verb === 'head' ? [] : having('body')
  const forms = consumes.filter((each) => each.startsWith(FORM) || each.startsWith('multipart/'))
  const hasParts = having('part').length > 0
  const mayBeForm = consumes.length > 0 ? forms.length > 0 : hasParts || having('field').length > 0
  const isForm = WITH_BODY.has(verb) && !body && mayBeForm
  const fields = isForm ? inputs.filter((input) => ['param', 'field', 'part'].includes(input.in)) : []
  const matrix = having('matrix').map(({ name, required }) => `;${name}=…${required ? ' (required)' : ''}`)
  const parameters = inputs
    .filter((input) => !fields.includes(input))
    .flatMap((input) => parameterOf(input, matrix))
  if (fields.length > 0)
    return {
      parameters,
      requestBody: formBody(fields, forms.length > 0 ? forms : [hasParts ? MULTIPART : FORM]),
    }
  if (!body) return { parameters }
  const { description, required, schema } = body
  const content = contentOf(consumes.length > 0 ? consumes : [usualMediaType(schema)], schema)
  return { parameters, requestBody: { description, required, content } }
}

function parameterOf(input: Input, matrix: readonly string[]): ParameterObject[] {
  const place = input.in === 'param' || input.in === 'field' ? 'query' : input.in
  if (place === 'body' || place === 'part' || place === 'matrix') return []
  // OpenAPI says these two with `content`.
  if (place === 'header' && /^(?:accept|content-type)$/i.test(input.name)) return []
  const sentences = [input.description ?? input.schema.description]
  // A matrix parameter would have to be in the path's template, and so could not be optional.
  if (place === 'path' && matrix.length > 0)
    sentences.push(`The path takes matrix variables: ${matrix.join(' ')}`)
  const description = sentences.filter(Boolean).join(' ') || undefined
  return [defined({ ...input, in: place, required: input.required || place === 'path', description })]
}

function formBody(fields: readonly Input[], mediaTypes: readonly string[]): BodyObject {
  const required = fields.filter((field) => field.required).map(({ name }) => name)
  const properties = Object.fromEntries(
    fields.map(({ name, schema, description, deprecated, example }) => [
      name,
      {
        ...schema,
        ...defined({ description, deprecated, examples: example === undefined ? undefined : [example] }),
      },
    ]),
  )
  const schema = { type: 'object', properties, ...(required.length > 0 && { required }) }
  return { required: required.length > 0, content: contentOf(mediaTypes, schema) }
}
