import { dateKindOf } from '../binding/dates/kinds.js'
import { DateTimeFormat, NumberFormat } from '../binding/formats/annotations.js'
import { int, int64, long } from '../binding/numbers.js'
import { url, uuid, type EnumType } from '../binding/scalars.js'
import type { ScalarType, ValueType } from '../binding/value-type.js'
import { JsonFormat } from '../messages/json-annotations.js'
import type { Annotations } from '../metadata/reflection.js'
import { defined, type JsonSchema } from './model.js'

const FORMATS = new Map<ValueType, string>([
  [int, 'int32'],
  [long, 'int64'],
  [int64, 'int64'],
  [uuid, 'uuid'],
  [url, 'uri'],
])

// `date-time` and `time` demand an offset, which the local kinds lack.
const DATE_FORMATS: Record<string, string> = {
  Date: 'date-time',
  Instant: 'date-time',
  OffsetDateTime: 'date-time',
  LocalDate: 'date',
  LocalDateTime: 'date-time-local',
  LocalTime: 'time-local',
  OffsetTime: 'time',
}

function plainSchema(type: ScalarType): JsonSchema {
  const { members } = type as Partial<EnumType>
  const format = FORMATS.get(type) ?? DATE_FORMATS[dateKindOf(type) ?? '']
  return defined({ type: type.json, format, enum: members && [...members.keys()] })
}

function patterned(pattern: string): JsonSchema {
  return { type: 'string', description: `In the form ${pattern}` }
}

/** As a parameter or a form field. */
export function textSchema(type: ScalarType, annotations?: Annotations): JsonSchema {
  const { iso, pattern } = annotations?.get(DateTimeFormat) ?? {}
  if (pattern) return patterned(pattern)
  if (iso && iso !== 'DATE_TIME' && dateKindOf(type) === 'Date')
    return { type: 'string', format: iso.toLowerCase() }
  return annotations?.has(NumberFormat) ? { type: 'string' } : plainSchema(type)
}

/** In a JSON body. */
export function jsonScalarSchema(type: ScalarType, annotations?: Annotations): JsonSchema {
  const { shape, pattern } = annotations?.get(JsonFormat) ?? {}
  const schema = plainSchema(type)
  if (shape === 'NUMBER' && schema.enum) return { type: 'integer', enum: [...schema.enum.keys()] }
  if (shape === 'NUMBER' && dateKindOf(type) === 'Date') return { type: 'integer', format: 'int64' }
  if (pattern && dateKindOf(type)) return patterned(pattern)
  return shape === 'STRING' ? { ...schema, type: 'string' } : schema
}

/** Annotations hold text. This is the value that it stands for, or `undefined` when it doesn't fit the schema. */
export function literal(text: unknown, schema: JsonSchema): unknown {
  if (typeof text !== 'string') return text
  const [type] = [schema.type].flat()
  if (type === 'string') return schema.enum && !schema.enum.includes(text) ? undefined : text
  if (type === 'boolean') return text === '' ? undefined : /^(?:true|on|yes|1)$/i.test(text.trim())
  if (type === 'integer' || type === 'number') {
    const fits = type === 'integer' ? Number.isSafeInteger : Number.isFinite
    return text.trim() !== '' && fits(Number(text)) ? Number(text) : undefined
  }
  try {
    const value: unknown = JSON.parse(text)
    if (type !== 'array' || Array.isArray(value)) return value
  } catch {
    // Plain text, or a list with commas.
  }
  if (type !== 'array') return text
  return text === '' ? [] : text.split(',').flatMap((item) => literal(item.trim(), schema.items ?? {}) ?? [])
}
