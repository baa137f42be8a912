import { oneOf } from '../messages/json-annotations.js'
import { checkAttributes, is, type Rule, type Shape } from '../support/shape.js'
import { isPlainObject, toArray } from '../support/values.js'

/** One or many objects. A mistake inside one is thrown as a problem of its own, which names the attribute. */
function each(shape: Shape, ...required: string[]): Rule {
  return {
    expected: `an object or an array of objects${required.map((name) => ` with "${name}"`).join('')}`,
    test: (value) =>
      toArray(value).every(
        (item) => isPlainObject(item) && checked(item, shape) && required.every((name) => item[name]),
      ),
  }
}

export function checked<T extends object | undefined>(attributes: T, shape: Shape): T {
  if (attributes !== undefined) checkAttributes(attributes, shape)
  return attributes
}

const number: Rule = { expected: 'a number', test: (value) => value !== '' && Number.isFinite(Number(value)) }
const described = { description: is.string, deprecated: is.boolean, hidden: is.boolean }

export const SCHEMA: Shape = {
  ...described,
  name: is.string,
  title: is.string,
  implementation: is.anything,
  type: oneOf(['string', 'number', 'integer', 'boolean', 'array', 'object']),
  format: is.string,
  example: is.anything,
  defaultValue: is.string,
  allowableValues: is.strings,
  minimum: number,
  maximum: number,
  minLength: is.count,
  maxLength: is.count,
  pattern: is.string,
  nullable: is.boolean,
  requiredMode: oneOf(['AUTO', 'REQUIRED', 'NOT_REQUIRED']),
  accessMode: oneOf(['AUTO', 'READ_ONLY', 'WRITE_ONLY', 'READ_WRITE']),
}
const schema = { keys: SCHEMA }

export const RESPONSE: Shape = {
  responseCode: {
    expected: "a status such as '404', a range such as '4XX', or 'default'",
    test: (value) => /^(?:[1-5](?:\d\d|XX)|default)$/.test(String(value)),
  },
  description: is.string,
  content: each({ mediaType: is.string, schema, array: { keys: { schema } } }),
  headers: each({ name: is.string, description: is.string, schema }, 'name'),
}

export const PARAMETER: Shape = {
  ...described,
  name: is.string,
  in: oneOf(['query', 'header', 'path', 'cookie']),
  example: is.anything,
  required: is.boolean,
  schema,
}

/** The decorators of a handler and its class, each as the list of its uses. */
export const HANDLER: Shape = {
  Operation: each({
    ...described,
    summary: is.string,
    operationId: is.string,
    tags: is.strings,
    parameters: each(PARAMETER, 'name'),
    responses: each(RESPONSE),
    security: each({ name: is.string, scopes: is.strings }, 'name'),
  }),
  ApiResponse: each(RESPONSE),
  Parameter: each(PARAMETER, 'name'),
  Tag: each({ name: is.string, description: is.string }, 'name'),
}
