import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { Context } from './context.js'
import { mapSubschemas } from './dialect.js'
import { defined, type JsonSchema } from './model.js'

/** What a Standard Schema takes or gives. Any value, where its library can't say. */
export function standardSchema(
  source: StandardSchemaV1,
  side: 'input' | 'output',
  context: Context,
): JsonSchema {
  const { jsonSchema, vendor } = source['~standard'] as Partial<StandardJSONSchemaV1.Props>
  // Without this, one date in a zod object would leave all of it undescribed.
  const libraryOptions = vendor === 'zod' ? { unrepresentable: 'any' } : undefined
  let schema: JsonSchema | undefined
  try {
    schema = jsonSchema?.[side]({ target: 'draft-2020-12', libraryOptions })
  } catch {
    // The standard has a library throw on what JSON Schema can't express.
  }
  return schema ? adopt(schema, context, source, side) : {}
}

/** A JSON Schema from elsewhere, with all that it refers to moved among the document's components. */
export function adopt(root: JsonSchema, context: Context, source: unknown = root, side = ''): JsonSchema {
  return convert(root, { root, source, side }, context)
}

/** The schema that references are relative to, and what identifies it. */
interface Origin {
  readonly root: JsonSchema
  readonly source: unknown
  readonly side: string
}

function convert(given: JsonSchema, origin: Origin, context: Context): JsonSchema {
  const { $ref, $id, $schema, $defs, definitions, nullable, ...rest } = given
  const schema = mapSubschemas(rest, (inner) => convert(inner, origin, context))
  if (nullable === true && schema.type) schema.type = [...new Set([schema.type, 'null'].flat())]
  return defined({ ...($ref !== undefined && refer($ref, origin, context)), ...schema })
}

function refer(reference: string, origin: Origin, context: Context): JsonSchema {
  const [id = '', pointer = ''] = reference.split('#')
  if (id !== '' && id !== origin.root.$id) {
    const shared = context.setup.scope.getSchema(id) as JsonSchema | undefined
    return shared ? refer(`#${pointer}`, { root: shared, source: shared, side: '' }, context) : {}
  }
  const { root, source, side } = origin
  const [anchor, ...steps] = pointer
    .split('/')
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  const target = steps.reduce<unknown>((schema, step) => (schema as JsonSchema | undefined)?.[step], root)
  if (anchor || typeof target !== 'object') return {}
  const name = steps.at(-1) ?? root.title ?? root.$id
  return context.components.refer(source, side + pointer, typeof name === 'string' ? name : '', () =>
    convert(target as JsonSchema, origin, context),
  )
}
