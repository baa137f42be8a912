import assert from 'node:assert/strict'
import swagger from '@fastify/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import type { SpringMappingOptions } from '../../index.js'
import { start, type Host } from '../app.js'

/** JSON that a test walks freely. */
export type Json = any

export function withSwagger(openapi: object = {}): Host {
  return { before: (app) => app.register(swagger, { openapi }) }
}

const validator = new Validator()

/** Valid by the specification's schema, and by the rules of it that no schema can state. */
export async function assertValid(document: Json): Promise<void> {
  assert.deepEqual(await validator.validate(structuredClone(document)), { valid: true })
  const ids: string[] = []
  for (const [path, item] of Object.entries<Json>(document.paths)) {
    for (const { operationId, parameters = [] } of Object.values<Json>(item)) {
      if (operationId) ids.push(operationId)
      const inPath = parameters
        .filter((each: Json) => each.in === 'path')
        .map((each: Json) => `{${each.name}}`)
      assert.deepEqual(inPath, path.match(/\{.*?\}/g) ?? [], path)
    }
  }
  assert.deepEqual(ids, [...new Set(ids)])
}

/** The document in OpenAPI 3.1 and in 3.0, both validated. */
export async function documentsOf(
  options: SpringMappingOptions,
  openapi: object = {},
): Promise<[Json, Json]> {
  const documents = []
  for (const version of ['3.1.0', '3.0.3']) {
    const app = await start(options, withSwagger({ openapi: version, ...openapi }))
    documents.push(app.swagger())
    await assertValid(app.swagger())
  }
  return documents as [Json, Json]
}

/** Each parameter's schema, under a key such as `query size`, with `!` when it is required. */
export function parametersOf({ parameters = [] }: Json): Json {
  return Object.fromEntries(
    parameters.map((each: Json) => [`${each.in} ${each.name}${each.required ? '!' : ''}`, each.schema]),
  )
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const text = { type: 'string' }
export const int32 = { type: 'integer', format: 'int32' }
