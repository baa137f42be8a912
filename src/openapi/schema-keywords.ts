import type { SchemaAttributes } from './attributes.js'
import { defined, type JsonSchema } from './model.js'
import { literal } from './scalar-schema.js'

/** `shown` with the keywords that the attributes of a `@Schema` stand for. */
export function withKeywords(shown: JsonSchema, attributes: SchemaAttributes): JsonSchema {
  const { type, minimum, maximum, accessMode } = attributes
  const { title, description, format, minLength, maxLength, pattern, deprecated } = attributes
  const base = type && type !== shown.type && !shown.$ref ? { type } : shown
  const values = attributes.allowableValues?.flatMap((each) => literal(each, { type: base.type }) ?? [])
  const result: JsonSchema = {
    ...base,
    ...defined({ title, description, format, minLength, maxLength, pattern, deprecated }),
    ...defined({
      enum: values?.length ? values : undefined,
      minimum: minimum === undefined ? undefined : Number(minimum),
      maximum: maximum === undefined ? undefined : Number(maximum),
      default: literal(attributes.defaultValue, base),
      examples:
        attributes.example === undefined
          ? undefined
          : [literal(attributes.example, base) ?? attributes.example],
      readOnly: accessMode === 'READ_ONLY' || undefined,
      writeOnly: accessMode === 'WRITE_ONLY' || undefined,
    }),
  }
  if (!attributes.nullable) return result
  if (typeof result.type !== 'string' || result.enum) return { anyOf: [result, { type: 'null' }] }
  return { ...result, type: [result.type, 'null'] }
}
