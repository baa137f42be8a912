import { defineAnnotation } from '../../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnProperty } from '../../metadata/decorator-types.js'

interface Named {
  readonly localName?: string
  readonly namespace?: string
}
type PropertyAttributes = Named & { readonly isAttribute?: boolean }
type WrapperAttributes = Named & { readonly useWrapping?: boolean }
type RootName = string | { readonly value: string; readonly namespace?: string }

/** Names the root element, which is otherwise named after the class: `@JacksonXmlRootElement({ localName: 'pet' })`. */
export const JacksonXmlRootElement = defineAnnotation<(attributes: Named) => OnClass, Named>({
  name: 'JacksonXmlRootElement',
  on: ['class'],
  attributes: (attributes: Named = {}) => attributes,
})

/** Jackson 3's way to name the root element: `@JsonRootName('pet')`. JSON is not affected. */
export const JsonRootName = defineAnnotation<(name: RootName) => OnClass, Named>({
  name: 'JsonRootName',
  on: ['class'],
  attributes: (name: RootName = '') =>
    typeof name === 'string' ? { localName: name } : { localName: name.value, namespace: name.namespace },
})

/** Names a property in XML, or makes it an attribute: `@JacksonXmlProperty({ isAttribute: true })`. */
export const JacksonXmlProperty = defineAnnotation<
  BareOrCalled<OnProperty, [attributes?: PropertyAttributes]>,
  PropertyAttributes
>({
  name: 'JacksonXmlProperty',
  on: ['property'],
  attributes: (attributes: PropertyAttributes = {}) => attributes,
})

/** Names the element around a list's items, or drops it: `@JacksonXmlElementWrapper({ useWrapping: false })`. */
export const JacksonXmlElementWrapper = defineAnnotation<
  BareOrCalled<OnProperty, [attributes?: WrapperAttributes]>,
  WrapperAttributes
>({
  name: 'JacksonXmlElementWrapper',
  on: ['property'],
  attributes: (attributes: WrapperAttributes = {}) => attributes,
})

/** Makes a property the text of its class's element. */
export const JacksonXmlText = defineAnnotation<BareOrCalled<OnProperty>>({
  name: 'JacksonXmlText',
  on: ['property'],
})

/** Writes a property's text as a CDATA section. */
export const JacksonXmlCData = defineAnnotation<BareOrCalled<OnProperty>>({
  name: 'JacksonXmlCData',
  on: ['property'],
})
