import type { FieldInfo, ObjectType } from '../binding/value-type.js'
import { Problem } from '../support/problem.js'
import {
  JsonAlias,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  type FormatAttributes,
  type Inclusion,
  type PropertyNamingStrategy,
} from './json-annotations.js'
import { equalTo, OMITTED } from './inclusion.js'
import { renamer } from './naming.js'

/** What holds for a class that doesn't say otherwise. */
export interface PropertyDefaults {
  /** `'SNAKE_CASE'` reads and writes `firstName` as `first_name`. Keys of maps and plain objects stay. */
  readonly propertyNamingStrategy?: PropertyNamingStrategy
  /** `'NON_NULL'` leaves out unset properties. The default is `'ALWAYS'`. */
  readonly defaultPropertyInclusion?: Inclusion
  /** Writes properties by name, not in the order declared. */
  readonly sortPropertiesAlphabetically?: boolean
}

/** A declared property as a body shows it. */
export interface WireProperty {
  readonly field: FieldInfo
  readonly name: string
  readonly aliases: readonly string[]
  /** True when it is taken from a request. */
  readonly isRead: boolean
  /** True when it is sent in a response. */
  readonly isWritten: boolean
  readonly format: FormatAttributes
  /** True for a value that is left out. `undefined` when none is. */
  readonly omits: ((value: unknown) => boolean) | undefined
}

/** The name and the inclusion of a property of `type` that has no annotation of its own. */
export function classRules({ annotations }: ObjectType, defaults: PropertyDefaults = {}) {
  const inclusion = annotations.get(JsonInclude) ?? defaults.defaultPropertyInclusion ?? 'ALWAYS'
  const rename = renamer(annotations.get(JsonNaming) ?? defaults.propertyNamingStrategy)
  return { rename, omits: OMITTED[inclusion] }
}

/** Every declared property of `type`, in the order written, ignored ones included. */
export function wirePropertiesOf(type: ObjectType, defaults: PropertyDefaults = {}): WireProperty[] {
  const rules = classRules(type, defaults)
  // On a class, "default" means what a new instance holds.
  const fresh = type.annotations.get(JsonInclude) === 'NON_DEFAULT' ? defaultsOf(type) : undefined
  const properties = type.fields.map((field): WireProperty => {
    const { annotations } = field
    const { value, access } = annotations.get(JsonProperty) ?? {}
    const isIgnored = annotations.has(JsonIgnore)
    const inclusion = annotations.get(JsonInclude)
    return {
      field,
      name: value || rules.rename(field.name),
      aliases: annotations.get(JsonAlias) ?? [],
      isRead: !isIgnored && access !== 'READ_ONLY' && isSettable(type, field.name),
      isWritten: !isIgnored && access !== 'WRITE_ONLY',
      format: annotations.get(JsonFormat) ?? {},
      omits: inclusion ? OMITTED[inclusion] : fresh ? equalTo(fresh[field.name]) : rules.omits,
    }
  })
  checkDistinct(type, properties)
  return ordered(type, properties, defaults)
}

function defaultsOf(type: ObjectType): Record<string, unknown> {
  try {
    return type.create()
  } catch (cause) {
    const description = `@JsonInclude('NON_DEFAULT') compares with new ${type.name}(), which failed.`
    const fix = 'Let the constructor work without arguments, or put @JsonInclude on the properties.'
    throw new Problem('SPRING_BAD_ATTRIBUTE', description, fix, type.name, { cause })
  }
}

function checkDistinct(type: ObjectType, properties: readonly WireProperty[]): void {
  for (const [index, { name, field, isRead, isWritten }] of properties.entries()) {
    const other = properties
      .slice(0, index)
      .find((each) => each.name === name && ((isRead && each.isRead) || (isWritten && each.isWritten)))
    if (other === undefined) continue
    const description = `"${other.field.name}" and "${field.name}" are both named "${name}" in a body.`
    throw new Problem('SPRING_BAD_ATTRIBUTE', description, 'Rename one with @JsonProperty.', type.name)
  }
}

function ordered(type: ObjectType, properties: WireProperty[], defaults: PropertyDefaults): WireProperty[] {
  const { value = [], alphabetic = defaults.sortPropertiesAlphabetically } =
    type.annotations.get(JsonPropertyOrder) ?? {}
  // Standard decorators run on getters first, and legacy ones in source order. This makes them agree.
  const isGetter = ({ field }: WireProperty): number => Number(memberOf(type, field.name)?.get !== undefined)
  properties.sort((a, b) => isGetter(a) - isGetter(b))
  if (alphabetic) properties.sort((a, b) => (a.name < b.name ? -1 : 1))
  const rank = ({ name, field }: WireProperty): number => {
    const index = value.findIndex((each) => each === name || each === field.name)
    return index === -1 ? value.length : index
  }
  return properties.sort((a, b) => rank(a) - rank(b))
}

/** What the class or a base class defines under `name`, such as a getter. */
function memberOf(type: ObjectType, name: string): PropertyDescriptor | undefined {
  let owner = type.class.prototype as object | null
  while (owner !== null && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as object | null
  return owner === null ? undefined : Object.getOwnPropertyDescriptor(owner, name)
}

function isSettable(type: ObjectType, name: string): boolean {
  const member = memberOf(type, name)
  return name !== '__proto__' && (member?.get === undefined || member.set !== undefined)
}
