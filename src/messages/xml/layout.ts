import type { ObjectType, Type } from '../../binding/value-type.js'
import { getOrCreate } from '../../support/values.js'
import { JsonPropertyOrder } from '../json-annotations.js'
import { wirePropertiesOf, type PropertyDefaults, type WireProperty } from '../property-names.js'
import {
  JacksonXmlCData,
  JacksonXmlElementWrapper,
  JacksonXmlProperty,
  JacksonXmlRootElement,
  JacksonXmlText,
  JsonRootName,
} from './annotations.js'
import type { XmlName } from './markup.js'

/** Where a declared property stands in its class's element. */
export interface XmlProperty {
  readonly wire: WireProperty
  readonly type: Type | undefined
  readonly name: XmlName
  readonly place: 'element' | 'attribute' | 'text'
  /** The element around the items of a list. */
  readonly wrapper: XmlName | undefined
  readonly isCData: boolean
}

export interface Layout {
  readonly root: XmlName
  readonly properties: readonly XmlProperty[]
}

export type LayoutOf = (type: ObjectType) => Layout

export function isList(type: Type | undefined): boolean {
  return type?.kind === 'list' || type?.kind === 'set'
}

export function layouts(defaults: PropertyDefaults): LayoutOf {
  const known = new WeakMap<ObjectType, Layout>()
  // The order of elements counts in XML, so it is Jackson 3's unless the user says otherwise.
  const sorts = defaults.sortPropertiesAlphabetically ?? true
  return (type) =>
    getOrCreate(known, type, () => {
      const root = type.annotations.get(JacksonXmlRootElement) ?? type.annotations.get(JsonRootName) ?? {}
      const properties = wirePropertiesOf(type, { ...defaults, sortPropertiesAlphabetically: sorts }).map(
        place,
      )
      if (sorts && !type.annotations.has(JsonPropertyOrder))
        properties.sort((a, b) => (a.name.local < b.name.local ? -1 : 1))
      return { root: { local: root.localName || type.name, namespace: root.namespace ?? '' }, properties }
    })
}

function place(wire: WireProperty): XmlProperty {
  const { annotations } = wire.field
  const own = annotations.get(JacksonXmlProperty) ?? {}
  const wrapper = annotations.get(JacksonXmlElementWrapper) ?? {}
  const type = wire.field.isKnown ? wire.field.type : undefined
  const name = { local: own.localName || wire.name, namespace: own.namespace ?? '' }
  const wrapperName = wrapper.localName
    ? { local: wrapper.localName, namespace: wrapper.namespace ?? '' }
    : name
  return {
    wire,
    type,
    name,
    place: annotations.has(JacksonXmlText) ? 'text' : own.isAttribute ? 'attribute' : 'element',
    wrapper: isList(type) && wrapper.useWrapping !== false ? wrapperName : undefined,
    isCData: annotations.has(JacksonXmlCData),
  }
}
