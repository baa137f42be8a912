import { dateKindOf } from '../binding/dates/kinds.js'
import { isErasedCollection, resolveType, untyped } from '../binding/resolve-type.js'
import type { ObjectType, Type } from '../binding/value-type.js'
import { classRules, wirePropertiesOf } from '../messages/property-names.js'
import { annotationsOf, ownAnnotationsOf, type Annotations } from '../metadata/reflection.js'
import type { Class } from '../support/values.js'
import type { SchemaAttributes } from './attributes.js'
import { constrain, demandsValue } from './constraints.js'
import type { Context } from './context.js'
import { Hidden, Schema } from './decorators.js'
import { standardSchema } from './foreign-schema.js'
import { knownClassSchema } from './known-classes.js'
import { BINARY, type JsonSchema } from './model.js'
import { notedProperties, notesOn } from './notes.js'
import { jsonScalarSchema, textSchema } from './scalar-schema.js'
import { withKeywords } from './schema-keywords.js'
import { checked, SCHEMA } from './shapes.js'

/** Where a value travels: as a parameter or form field, or in the JSON of a request or of a response. */
export type Medium = 'text' | 'input' | 'output'

export function schemaOf(
  type: Type,
  medium: Medium,
  context: Context,
  annotations?: Annotations,
): JsonSchema {
  const element = (): JsonSchema =>
    'element' in type ? schemaOf(type.element, medium, context, annotations) : {}
  switch (type.kind) {
    case 'scalar':
      return (medium === 'text' ? textSchema : jsonScalarSchema)(type, annotations)
    case 'list':
      return { type: 'array', items: element() }
    case 'set':
      return { type: 'array', items: element(), uniqueItems: true }
    case 'map':
      return { type: 'object', additionalProperties: element() }
    case 'multimap':
      return { type: 'object', additionalProperties: { type: 'array', items: element() } }
    case 'bytes':
      return medium === 'text' ? BINARY : { type: 'string', format: 'byte' }
    case 'schema':
      return standardSchema(type.schema, medium === 'output' ? medium : 'input', context)
    case 'object':
    case 'opaque':
      return (
        knownClassSchema(type.class, context.components) ??
        (medium === 'text' ? { type: 'string' } : classSchema(type.class, type, context))
      )
    default:
      return {}
  }
}

/** As `schemaOf`, for what the compiler emitted, which may be a bare `Array` or nothing. */
export function emittedSchema(emitted: unknown, context: Context): JsonSchema {
  if (isErasedCollection(emitted)) return { type: 'array', items: {} }
  if (emitted === Map) return { type: 'object' }
  const isClass = typeof emitted === 'function' && emitted !== Function
  const type = isClass ? resolveType(emitted) : untyped
  // A static `from` or `of` says how a class is read from text, and nothing of how it is written.
  if (type.kind === 'scalar' && type.class && type.class !== URL && !dateKindOf(type))
    return classSchema(type.class, type, context)
  return schemaOf(type, 'output', context)
}

/** `schema` with what a `@Schema` adds. */
export function annotate(
  schema: JsonSchema,
  attributes: SchemaAttributes | undefined,
  medium: Medium,
  context: Context,
): JsonSchema {
  if (attributes === undefined) return schema
  const { implementation } = checked(attributes, SCHEMA)
  return withKeywords(
    implementation ? schemaOf(resolveType(implementation), medium, context) : schema,
    attributes,
  )
}

/** One property of a class. `undefined` when it is hidden. */
export function describeProperty(
  owner: Class,
  key: string,
  annotations: Annotations | undefined,
  plain: () => JsonSchema,
  medium: Medium,
  context: Context,
): { schema: JsonSchema; required: boolean } | undefined {
  const note = notesOn(owner, key)
  const attributes = note(Schema)
  if (note(Hidden) || attributes?.hidden) return undefined
  const { requiredMode = 'AUTO', implementation } = attributes ?? {}
  const schema = implementation ? {} : plain()
  return {
    schema: annotate(annotations ? constrain(schema, annotations) : schema, attributes, medium, context),
    required:
      requiredMode === 'AUTO'
        ? annotations !== undefined && demandsValue(annotations)
        : requiredMode === 'REQUIRED',
  }
}

function classSchema(owner: Class, type: Type, context: Context): JsonSchema {
  const attributes = annotationsOf(owner).get(Schema)
  if (type.kind !== 'object' && !attributes && notedProperties(owner).length === 0) return {}
  const name = ownAnnotationsOf(owner).get(Schema)?.name ?? owner.name
  // Registrations may name the same class's properties differently.
  return context.components.refer(owner, context.options.json?.propertyNamingStrategy ?? '', name, () =>
    annotate(
      objectSchema(owner, type.kind === 'object' ? type : undefined, context),
      attributes,
      'input',
      context,
    ),
  )
}

function objectSchema(owner: Class, type: ObjectType | undefined, context: Context): JsonSchema {
  const properties = new Map<string, JsonSchema>()
  const required: string[] = []
  const add = (name: string, found: ReturnType<typeof describeProperty>, access: JsonSchema): void => {
    if (found) properties.set(name, { ...found.schema, ...access })
    if (found?.required && !required.includes(name)) required.push(name)
  }
  const { json } = context.options
  for (const { field, name, isRead, isWritten } of type ? wirePropertiesOf(type, json) : []) {
    if (!isRead && !isWritten) continue
    const plain = (): JsonSchema =>
      field.isKnown ? schemaOf(field.type, 'input', context, field.annotations) : {}
    const access = isRead === isWritten ? {} : isRead ? { writeOnly: true } : { readOnly: true }
    add(name, describeProperty(owner, field.name, field.annotations, plain, 'input', context), access)
  }
  // A property with `@Schema` alone is written, but never bound.
  for (const key of notedProperties(owner).filter((key) => !type?.fields.some(({ name }) => name === key))) {
    const plain = (): JsonSchema =>
      emittedSchema(Reflect.getMetadata('design:type', owner.prototype as object, key), context)
    const found = describeProperty(owner, key, undefined, plain, 'output', context)
    add(type ? classRules(type, json).rename(key) : key, found, type ? { readOnly: true } : {})
  }
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  }
}
