import { dateKindOf } from '../../binding/dates/index.js'
import { resolveType, untyped } from '../../binding/resolve-type.js'
import type { ObjectType, Type } from '../../binding/value-type.js'
import { classOf, getOrCreate, isPlainObject, type Class } from '../../support/values.js'
import type { FormatAttributes } from '../json-annotations.js'
import { classRules, wirePropertiesOf, type WireProperty } from '../property-names.js'
import { memoize } from '../../http/bounded-cache.js'
import { dateWriter } from './dates.js'
import { generateWriter, type WriteStep } from './generate.js'
import type { JsonSettings } from './settings.js'
import { bytesWriter, scalarWriter } from './write-scalar.js'
import { deeper, quote, writeEntries, writeItems, type ClassWriter, type Writer } from './writing.js'

export interface Writers {
  readonly settings: JsonSettings
  /** Goes by what the value is, not by what was declared. */
  readonly any: Writer
  ofClass(type: ObjectType): ClassWriter
}

export function classWriter(type: ObjectType, writers: Writers): ClassWriter {
  const steps = wirePropertiesOf(type, writers.settings)
    .filter(({ isWritten }) => isWritten)
    .map((property) => stepFor(property, writers))
  const declared = type.fields.map(({ name }) => name)
  const taken = new Set([...declared, ...steps.map(({ key }) => key)])
  const { rename, omits } = classRules(type, writers.settings)
  const labelOf = memoize((key) => (taken.has(rename(key)) ? '' : `,${quote(rename(key))}:`))
  return generateWriter(steps, declared, (source, depth) => {
    let text = ''
    for (const key of Object.keys(source)) {
      if (taken.has(key)) continue
      const value = (source as Record<string, unknown>)[key]
      const label = labelOf(key)
      const written = label === '' || omits?.(value) ? undefined : writers.any(value, depth)
      if (written !== undefined) text += label + written
    }
    return text
  })
}

function stepFor({ field, name, format, omits }: WireProperty, writers: Writers): WriteStep {
  const type = field.isKnown ? field.type : undefined
  const isPlain = type?.kind === 'scalar' && !('members' in type) && format.shape === undefined
  return {
    key: name,
    property: field.name,
    omits,
    inline: isPlain ? (type.json === 'integer' ? 'number' : type.json) : undefined,
    write: declaredWriter(type ?? untyped, format, writers),
  }
}

function declaredWriter(type: Type, format: FormatAttributes, writers: Writers): Writer {
  const { any } = writers
  if (type.kind === 'scalar') return dateWriter(type, format, any) ?? scalarWriter(type, format, any)
  if (type.kind === 'untyped' && Object.keys(format).length > 0) return formattingWriter(format, writers)
  if (type.kind === 'bytes') return bytesWriter(any)
  // The compiler lets an object literal stand for a class, and it must not show what the class hides.
  if (type.kind === 'object')
    return (value, depth) =>
      isPlainObject(value) ? writers.ofClass(type)(value, deeper(depth), '') : any(value, depth)
  if (type.kind !== 'list' && type.kind !== 'set' && type.kind !== 'map') return any
  const element = declaredWriter(type.element, format, writers)
  return (value, depth) => {
    if (Array.isArray(value) || value instanceof Set) return writeItems(value, element, depth)
    return value instanceof Map ? writeEntries(value, element, depth) : any(value, depth)
  }
}

/** A `@JsonFormat` on a property of no known type goes by what each value is. */
function formattingWriter(format: FormatAttributes, writers: Writers): Writer {
  const byClass = new WeakMap<Class, Writer>()
  const write: Writer = (value, depth) => {
    if (value === undefined || value === null) return writers.any(value, depth)
    if (Array.isArray(value) || value instanceof Set) return writeItems(value, write, depth)
    if (value instanceof Map) return writeEntries(value, write, depth)
    const type = classOf(value)
    const isFormatted = ['number', 'bigint', 'boolean'].includes(typeof value) || dateKindOf(type)
    if (!isFormatted) return writers.any(value, depth)
    return getOrCreate(byClass, type, () => declaredWriter(resolveType(type), format, writers))(value, depth)
  }
  return write
}
