import type { StandardSchemaV1 } from '@standard-schema/spec'
import { andThen, isThenable, type MaybePromise } from '../../support/values.js'
import { childOf } from '../value-at.js'
import type { Type } from '../value-type.js'
import { joinPath, MAX_ERRORS } from './violation.js'

export interface SchemaIssue {
  readonly path: string
  readonly code: string
  readonly message: string
  readonly value: unknown
}

/** Gives the value with each schema's output in place. Where a schema refuses, its input stays. */
export type SchemaPass = (value: unknown, path: string, issues: SchemaIssue[]) => MaybePromise<unknown>

function holdsSchema(type: Type, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false
  seen.add(type)
  if ('element' in type) return holdsSchema(type.element, seen)
  if (type.kind === 'object')
    return type.fields.some((field) => field.isKnown && holdsSchema(field.type, seen))
  return type.kind === 'schema'
}

/** `undefined` when there is no schema anywhere in `type`. */
export function compileSchemas(type: Type, known = new Map<Type, SchemaPass>()): SchemaPass | undefined {
  if (known.has(type) || !holdsSchema(type)) return known.get(type)
  if (type.kind === 'schema') return applying(type.schema)
  if ('element' in type) return elements(compileSchemas(type.element, known) as SchemaPass)
  const fields: [string, SchemaPass][] = []
  const pass: SchemaPass = (value, path, issues) => {
    if (typeof value !== 'object' || value === null) return value
    const outputs = fields.map(([name, inner]) =>
      inner(Reflect.get(value, name), joinPath(path, name), issues),
    )
    return andThen(all(outputs), (ready) => {
      fields.forEach(([name], index) => Reflect.set(value, name, ready[index]))
      return value
    })
  }
  known.set(type, pass)
  for (const field of type.kind === 'object' ? type.fields : []) {
    const inner = field.isKnown && compileSchemas(field.type, known)
    if (inner) fields.push([field.name, inner])
  }
  return pass
}

function all(values: unknown[]): MaybePromise<unknown[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : values
}

function elements(inner: SchemaPass): SchemaPass {
  return (values, path, issues) => {
    if (!(Array.isArray(values) || values instanceof Set || values instanceof Map)) return values
    const keys = values instanceof Map ? [...values.keys()] : undefined
    const outputs = [...values.values()].map((each, index) =>
      inner(each, `${path}[${keys?.[index] ?? index}]`, issues),
    )
    return andThen<unknown[], unknown>(all(outputs), (ready) => {
      if (keys) return new Map(keys.map((key, index) => [key, ready[index]]))
      return values instanceof Set ? new Set(ready) : ready
    })
  }
}

function applying(schema: StandardSchemaV1): SchemaPass {
  return (value, path, issues) => {
    const outcome = schema['~standard'].validate(value)
    return andThen(isThenable(outcome) ? Promise.resolve(outcome) : outcome, (result) => {
      if (!result.issues) return result.value
      if (result.issues.length === 0) issues.push(describe({ message: 'is invalid' }, value, path))
      for (const issue of result.issues)
        if (issues.length < MAX_ERRORS) issues.push(describe(issue, value, path))
      return value
    })
  }
}

function describe(issue: StandardSchemaV1.Issue, input: unknown, base: string): SchemaIssue {
  const keys = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step))
  // Zod calls it `code`, and Valibot `type`.
  const { code, type } = issue as { code?: unknown; type?: unknown }
  return {
    path: keys.reduce<string>(
      (path, key) => joinPath(path, typeof key === 'number' ? `[${key}]` : String(key)),
      base,
    ),
    code: [code, type].find((each) => typeof each === 'string') ?? 'Schema',
    message: issue.message,
    value: keys.reduce<unknown>(childOf, input),
  }
}
