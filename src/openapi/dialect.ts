import { isPlainObject } from '../support/values.js'
import { defined, type JsonSchema } from './model.js'

const HOLD_SCHEMAS = new Set(
  'items prefixItems additionalProperties propertyNames contains not allOf anyOf oneOf if then else'.split(
    ' ',
  ),
)
const HOLD_NAMED_SCHEMAS = new Set(['properties', 'patternProperties', 'dependentSchemas'])

/** A copy of `schema`, with `change` applied to each schema directly within it. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(visit)
      : typeof value === 'object' && value
        ? change(value as JsonSchema)
        : value
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => {
      if (HOLD_NAMED_SCHEMAS.has(keyword) && isPlainObject(value))
        return [keyword, Object.fromEntries(Object.entries(value).map(([name, each]) => [name, visit(each)]))]
      return [keyword, HOLD_SCHEMAS.has(keyword) ? visit(value) : value]
    }),
  )
}

const KEYWORDS_30 = new Set(
  `title description type format default example enum nullable readOnly writeOnly deprecated multipleOf minimum
  maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern items minItems maxItems uniqueItems
  properties required additionalProperties minProperties maxProperties allOf anyOf oneOf not discriminator xml
  externalDocs`.split(/\s+/),
)

/** The nearest that OpenAPI 3.0 has. What it can't say is left out, so the result is never stricter. */
export function toOpenApi30(original: JsonSchema): JsonSchema {
  const { $ref, ...schema } = mapSubschemas(original, toOpenApi30)
  if ('const' in schema) schema.enum = [schema.const]
  if (Array.isArray(schema.examples)) schema.example ??= schema.examples[0]
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[exclusive] === 'number')
      Object.assign(schema, { [bound]: schema[exclusive], [exclusive]: true })
  }
  if (schema.prefixItems || Array.isArray(schema.items)) schema.items = {}
  if (schema.patternProperties) delete schema.additionalProperties
  if (schema.required?.length === 0) delete schema.required
  const kept = Object.entries(defined({ ...schema, ...singleType(schema) })).filter(
    ([keyword]) => KEYWORDS_30.has(keyword) || keyword.startsWith('x-'),
  )
  if ($ref === undefined) return Object.fromEntries(kept)
  // 3.0 ignores whatever stands beside a reference.
  return kept.length === 0 ? { $ref } : { allOf: [{ $ref }], ...Object.fromEntries(kept) }
}

function singleType({ type, items }: JsonSchema): JsonSchema {
  if (type === undefined) return {}
  const all = [type].flat()
  const nullable = all.includes('null') ? { nullable: true } : {}
  const [first, ...others] = all
    .filter((each) => each !== 'null')
    .map((each) => ({ type: each, ...nullable, ...(each === 'array' && { items: items ?? {} }) }))
  if (first === undefined) return { type: 'object', nullable: true, enum: [null] }
  return others.length === 0 ? first : { type: undefined, anyOf: [first, ...others] }
}
