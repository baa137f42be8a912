import { defineAnnotation } from '../../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnProperty } from '../../metadata/decorator-types.js'
import { checkAttributes, is } from '../../support/shape.js'
import { isXmlName } from './name.js'

interface Named {
  readonly localName?: string
  readonly namespace?: string
}
type PropertyAttributes = Named & { readonly isAttribute?: boolean }
type WrapperAttributes = Named & { readonly useWrapping?: boolean }
type RootName = string | { readonly value: string; readonly namespace?: string }

const NAMED = {
  localName: {
    expected: 'an XML name without a prefix',
    test: (name: unknown) => name === '' || (typeof name === 'string' && isXmlName(name)),
  },
  namespace: is.string,
}

/** Names the root element, which is otherwise named after the class: `@JacksonXmlRootElement({ localName: 'pet' })`. */
export const JacksonXmlRootElement = defineAnnotation<(attributes: Named) => OnClass, Named>({
  name: 'JacksonXmlRootElement',
  on: ['class'],
  attributes: (attributes: Named = {}) => attributes,
  check: (attributes) => checkAttributes(attributes, NAMED),
})

/** Jackson 3's way to name the root element: `@JsonRootName('pet')`. JSON is not affected. */
export const JsonRootName = defineAnnotation<(name: RootName) => OnClass, Named>({
  name: 'JsonRootName',
  on: ['class'],
  attributes: (name: RootName = '') =>
    typeof name === 'string' ? { localName: name } : { localName: name.value, namespace: name.namespace },
  check: (attributes) => checkAttributes(attributes, NAMED),
})

/** Names a property in XML, or makes it an attribute: `@JacksonXmlProperty({ isAttribute: true })`. */
export const JacksonXmlProperty = defineAnnotation<
  BareOrCalled<OnProperty, [attributes?: PropertyAttributes]>,
  PropertyAttributes
>({
  name: 'JacksonXmlProperty',
  on: ['property'],
  attributes: (attributes: PropertyAttributes = {}) => attributes,
  check: (attributes) => checkAttributes(attributes, { ...NAMED, isAttribute: is.boolean }),
})

/** Names the element around a list's items, or drops it: `@JacksonXmlElementWrapper({ useWrapping: false })`. */
export const JacksonXmlElementWrapper = defineAnnotation<
  BareOrCalled<OnProperty, [attributes?: WrapperAttributes]>,
  WrapperAttributes
>({
  name: 'JacksonXmlElementWrapper',
  on: ['property'],
  attributes: (attributes: WrapperAttributes = {}) => attributes,
  check: (attributes) => checkAttributes(attributes, { ...NAMED, useWrapping: is.boolean }),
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
