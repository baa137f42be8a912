import type { Type } from '../binding/value-type.js'
import { ProblemDetail } from '../http/index.js'
import { isPlainObject } from '../support/values.js'

/** Converters leave what a Standard Schema describes as it came. This puts the schema's output in its place. */
export async function applySchemas(type: Type, value: unknown): Promise<unknown> {
  return hasSchema(type, new Set()) ? apply(type, value) : value
}

function hasSchema(type: Type, seen: Set<Type>): boolean {
  if (seen.has(type)) return false
  seen.add(type)
  if (type.kind === 'object') return type.fields.some((field) => field.isKnown && hasSchema(field.type, seen))
  return type.kind === 'schema' || ('element' in type && hasSchema(type.element, seen))
}

async function apply(type: Type, value: unknown): Promise<unknown> {
  if (type.kind === 'schema') {
    const result = await type.schema['~standard'].validate(value)
    if (!result.issues) return result.value
    throw new TypeError(result.issues.map(({ message }) => message).join('; '), { cause: result.issues })
  }
  if (value === null || value === undefined) return value
  if (type.kind === 'list' || type.kind === 'set') {
    const items = await Promise.all(Array.from(value as unknown[], (item) => apply(type.element, item)))
    return type.kind === 'set' ? new Set(items) : items
  }
  if (type.kind === 'map') {
    const map = value as Map<string, unknown>
    for (const [key, item] of map) map.set(key, await apply(type.element, item))
  } else if (type.kind === 'object') {
    const object = value as Record<string, unknown>
    for (const field of type.fields) {
      if (field.isKnown && object[field.name] !== undefined && hasSchema(field.type, new Set()))
        object[field.name] = await apply(field.type, object[field.name])
    }
  }
  return value
}

const TEXT_MEMBERS = ['type', 'title', 'detail', 'instance'] as const

export function toProblemDetail(json: unknown, responseStatus: number): ProblemDetail {
  if (!isPlainObject(json)) throw new TypeError('A problem must be an object')
  const { status, ...members } = json
  const problem = new ProblemDetail(typeof status === 'number' ? status : responseStatus)
  for (const [name, value] of Object.entries(members)) {
    const standard = TEXT_MEMBERS.find((each) => each === name)
    if (!standard) problem.setProperty(name, value)
    else if (typeof value === 'string') problem[standard] = value
  }
  return problem
}
