import { annotationsOf, propertiesOf, type PropertyInfo } from '../metadata/reflection.js'
import { Problem } from '../support/problem.js'
import { getOrCreate, type Class } from '../support/values.js'
import { contradicts } from './emitted-type.js'
import { Field } from './field.js'
import type { FieldInfo, ObjectType, Type } from './value-type.js'

const described = new WeakMap<Class, ObjectType | null>()

/** The one description of a class with decorated properties. `undefined` for any other class. */
export function describeClass(type: Class, resolve: (ref: unknown) => Type): ObjectType | undefined {
  const description = getOrCreate(described, type, (): ObjectType | null => {
    const properties = propertiesOf(type).filter(({ key }) => typeof key === 'string')
    if (properties.length === 0) return null
    return {
      kind: 'object',
      name: type.name,
      class: type,
      annotations: annotationsOf(type),
      fields: properties.map((property) => describeField(type, property, resolve)),
      create: () => instantiate(type),
    }
  })
  return description ?? undefined
}

function instantiate(type: Class): Record<string, unknown> {
  try {
    return new (type as new () => Record<string, unknown>)()
  } catch (error) {
    if (type.length === 0) throw error
    const rule = 'A bound class is made without arguments, and its properties are then set'
    throw new TypeError(`new ${type.name}() failed. ${rule}`, { cause: error })
  }
}

function describeField(
  owner: Class,
  { key, annotations, type: emitted }: PropertyInfo,
  resolve: (ref: unknown) => Type,
): FieldInfo {
  const name = String(key)
  const written = annotations.get(Field)?.type
  const isCollection = emitted === Array || emitted === Set || emitted === Map
  const isKnown = written !== undefined || (emitted !== undefined && emitted !== Object && !isCollection)
  let type: Type | undefined
  return {
    name,
    annotations,
    isKnown,
    // Resolved on use, since classes may refer to each other.
    get type() {
      if (isKnown) return (type ??= agreeing(resolve(written ?? emitted), emitted, `${owner.name}.${name}`))
      const example = isCollection
        ? `${emitted === Array ? 'list' : emitted === Set ? 'set' : 'map'}Of(String)`
        : 'String'
      const description = `the ${isCollection ? 'element type' : 'type'} of the property is erased at run time.`
      throw new Problem(
        'SPRING_UNKNOWN_TYPE',
        description,
        `Write it out: @Field(${example})`,
        `${owner.name}.${name}`,
      )
    },
  }
}

function agreeing(type: Type, emitted: unknown, where: string): Type {
  if (!contradicts(type, emitted)) return type
  const declared = emitted === Array ? 'an array' : `a ${(emitted as Class).name.toLowerCase()}`
  const fix = emitted === Array ? 'Write the type of its elements in listOf(...).' : 'Change one of the two.'
  throw new Problem(
    'SPRING_WRONG_TYPE',
    `@Field says ${type.name}, but the property is ${declared}.`,
    fix,
    where,
  )
}
