import type { ContainerType, ObjectType, Type } from '../../binding/value-type.js'
import { locating, Problem } from '../../support/problem.js'
import { isPlainObject } from '../../support/values.js'
import type { FormatAttributes } from '../json-annotations.js'
import { wirePropertiesOf, type WireProperty } from '../property-names.js'
import { dateReader } from './dates.js'
import { generateReader } from './generate.js'
import { readBytes, scalarReader } from './read-scalar.js'
import { JsonMismatch, located, mismatch, type Reader } from './reading.js'
import type { JsonSettings } from './settings.js'

/** Builds the reader of each class once. */
export class Readers {
  #byClass = new WeakMap<ObjectType, Reader>()

  constructor(private readonly settings: JsonSettings) {}

  /** `undefined` when JSON can't become a `type`. */
  of(type: Type, format: FormatAttributes = {}): Reader | undefined {
    switch (type.kind) {
      case 'untyped':
      case 'schema':
        return (json, reading) => reading.raw(json)
      case 'scalar':
        return dateReader(type, format) ?? scalarReader(type)
      case 'bytes':
        return readBytes
      case 'object':
        return this.#byClass.get(type) ?? this.ofClass(type)
      case 'list':
      case 'set':
      case 'map': {
        const element = this.of(type.element, format)
        return element && containerReader(type.kind, element)
      }
      default:
        return undefined
    }
  }

  private ofClass(type: ObjectType): Reader {
    let read: Reader
    // A class that refers to itself finds this while its reader is being built.
    this.#byClass.set(type, (json, reading) => read(json, reading))
    try {
      const properties = wirePropertiesOf(type, this.settings)
      const steps = properties.flatMap((property) => (property.isRead ? this.steps(type, property) : []))
      read = generateReader(type, steps)
      if (this.settings.failOnUnknownProperties) read = refusingUnknown(read, properties)
    } catch (error) {
      // Readers built meanwhile may point at the unfinished one.
      this.#byClass = new WeakMap()
      throw error
    }
    this.#byClass.set(type, read)
    return read
  }

  private steps(owner: ObjectType, { field, name, aliases, format }: WireProperty) {
    const where = `${owner.name}.${field.name}`
    const read = locating(where, () => this.of(field.type, format))
    if (read) return [...aliases, name].map((key) => ({ key, property: field.name, read }))
    const fix = 'Put @Field on the properties of that class, or write @Field(Object) or @JsonIgnore here.'
    throw new Problem('SPRING_UNKNOWN_TYPE', `JSON can't be read as a ${field.type.name}.`, fix, where)
  }
}

function refusingUnknown(read: Reader, properties: readonly WireProperty[]): Reader {
  const known = new Set(properties.flatMap(({ name, aliases }) => [name, ...aliases]))
  return (json, reading) => {
    const unknown = isPlainObject(json) ? Object.keys(json).find((key) => !known.has(key)) : undefined
    if (unknown !== undefined) throw located(new JsonMismatch('there is no such property'), unknown)
    return read(json, reading)
  }
}

function containerReader(kind: ContainerType['kind'], element: Reader): Reader {
  const readAt = (step: string | number, ...[json, reading]: Parameters<Reader>): unknown => {
    try {
      return element(json, reading)
    } catch (error) {
      throw located(error, step)
    }
  }
  return (json, reading) => {
    if (json === null) return null
    if (kind === 'map') {
      if (!isPlainObject(json)) return mismatch('an object', json)
      return new Map(Object.keys(json).map((key) => [key, readAt(key, json[key], reading)]))
    }
    if (!Array.isArray(json)) return mismatch('an array', json)
    const items = json.map((item, index) => readAt(index, item, reading))
    return kind === 'set' ? new Set(items) : items
  }
}
