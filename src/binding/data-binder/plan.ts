import { MultiValueMap } from '../../http/multi-value-map.js'
import { Annotations } from '../../metadata/reflection.js'
import type { Report } from '../../support/problem.js'
import type { Class } from '../../support/values.js'
import type { ConversionService, TextConverter } from '../conversion.js'
import { listOf, resolveType, untyped } from '../resolve-type.js'
import type { ObjectType, Type } from '../value-type.js'

/** How one place in a form object is filled. */
export interface Plan {
  readonly type: Type
  /** Absent where text can't become the type. */
  readonly convert?: TextConverter
  readonly element?: Plan
  readonly properties?: ReadonlyMap<string, Plan>
}

/** For a value with no declared shape: plain objects, arrays and the text as it came. */
export const PLAIN: Plan = { type: untyped, convert: (text) => text }

const STRINGS = resolveType(listOf(String))

/** Reads every type that `root` leads to, and reports each property whose type is unknown. */
export function planOf(root: Type, conversion: ConversionService, report: Report): Plan {
  const known = new Map<ObjectType, Map<string, Plan>>()

  function plan(type: Type, annotations: Annotations): Plan {
    if (type.kind === 'untyped' || type.kind === 'schema') return PLAIN
    const convert = conversion.converterFor(type, annotations)
    if (type.kind === 'object') return { type, convert, properties: known.get(type) ?? propertiesOf(type) }
    if (!('element' in type)) return { type, convert }
    const element = plan(type.kind === 'multimap' ? STRINGS : type.element, annotations)
    return { type, element, convert: convert ?? elementWise(type, element.convert) }
  }

  function propertiesOf(type: ObjectType): Map<string, Plan> {
    const properties = new Map<string, Plan>()
    known.set(type, properties)
    for (const field of type.fields.filter(({ name }) => isWritable(type.class, name)))
      report.attempt(`${type.name}.${field.name}`, () =>
        properties.set(field.name, plan(field.type, field.annotations)),
      )
    return properties
  }

  function elementWise({ kind }: Type, convert: TextConverter | undefined): TextConverter | undefined {
    if (!convert || (kind !== 'list' && kind !== 'set')) return undefined
    const split = conversion.converterFor(STRINGS, new Annotations([])) as TextConverter
    return (text) => {
      const items = (split(text) as string[]).map((item) => convert(item))
      return kind === 'set' ? new Set(items) : items
    }
  }

  return plan(root, new Annotations([]))
}

/** False for a getter without a setter, such as one that only carries a constraint. */
function isWritable(type: Class, name: string): boolean {
  for (let owner: unknown = type.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name)
    if (descriptor) return descriptor.get === undefined || descriptor.set !== undefined
  }
  return true
}

/** The declared property that a field's name stands for. As in Java, its first letter may be a capital. */
export function propertyName({ properties }: Plan, name: string): string | undefined {
  return [name, uncapitalize(name)].find((each) => properties?.has(each))
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1)
}

/** A new object or collection. `undefined` for any other type. */
export function createEmpty({ type }: Plan): object | undefined {
  if (type.kind === 'object') return type.create()
  if (type.kind === 'list') return []
  if (type.kind === 'set') return new Set()
  if (type.kind === 'map') return new Map()
  return type.kind === 'multimap' ? new MultiValueMap() : undefined
}
