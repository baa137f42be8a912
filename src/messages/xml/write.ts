import { describeClass } from '../../binding/object-type.js'
import { resolveType } from '../../binding/resolve-type.js'
import type { ObjectType, Type } from '../../binding/value-type.js'
import { ProblemDetail } from '../../http/index.js'
import { classOf, isPlainObject } from '../../support/values.js'
import type { LayoutOf } from './layout.js'
import { cdata, escapeText, XSI, type XmlName } from './markup.js'
import { rootScope, Tag, type Scope } from './namespaces.js'

type Json = string | null | Json[] | { [key: string]: Json }

/** A value as JSON shows it, beside the value itself, whose class knows its place in XML. */
interface Node {
  readonly json: Json
  readonly source: unknown
  readonly type?: Type | undefined
  readonly isCData?: boolean
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|true|false|-?\d[\d.eE+-]*/g
const plain = (local: string): XmlName => ({ local, namespace: '' })

/** Writes what the JSON writer gives, so that names, omissions and formats are the same in both. */
export function xmlWriter(
  writeJson: (value: unknown) => string,
  layoutOf: LayoutOf,
): (value: unknown) => string {
  function element(name: XmlName, node: Node, scope: Scope): string {
    if (!Array.isArray(node.json)) return fill(new Tag(name, scope), node)
    return itemsOf(node)
      .map((item) => element(name, item, scope))
      .join('')
  }

  function fill(tag: Tag, node: Node): string {
    const { json, source, type } = node
    if (json === null) return tag.set({ local: 'nil', namespace: XSI }, 'true', 'xsi').around(undefined)
    if (typeof json === 'string') return tag.around(textOf(node))
    if (Array.isArray(json)) return tag.around(element(plain('item'), node, tag.scope) || undefined)
    const described = describedType(node)
    const rest = new Map(Object.entries(json))
    const declared = (described ? layoutOf(described).properties : []).flatMap((property) => {
      const { name, field, isWritten } = property.wire
      const value = isWritten ? rest.get(name) : undefined
      if (value === undefined) return []
      rest.delete(name)
      return { ...property, json: value, source: Reflect.get(source as object, field.name) as unknown }
    })
    // Attributes come first, since the prefixes that they declare hold for the content.
    for (const each of declared)
      if (each.place === 'attribute' && typeof each.json === 'string') tag.set(each.name, each.json)
    let content = ''
    for (const each of declared) {
      if (each.json === null && (each.place !== 'element' || each.wrapper)) continue
      if (each.place !== 'element' && typeof each.json === 'string')
        content += each.place === 'text' ? textOf(each) : ''
      else if (each.wrapper) {
        const wrapper = new Tag(each.wrapper, tag.scope)
        content += wrapper.around(element(each.name, each, wrapper.scope) || undefined)
      } else content += element(each.name, each, tag.scope)
    }
    const sources = sourcesOf(source)
    for (const [key, value] of rest) {
      const child = { json: value, source: sources.get(key), type: elementType(type) }
      // A problem's members stay in its namespace.
      const namespace = tag.scope.unprefixed === PROBLEM.namespace ? PROBLEM.namespace : ''
      content +=
        key === '' && typeof value === 'string'
          ? textOf(child)
          : element({ local: key, namespace }, child, tag.scope)
    }
    return tag.around(content || undefined)
  }

  return (source) => {
    // Numbers become strings before they are parsed, and so keep every digit.
    const json = JSON.parse(
      writeJson(source).replace(TOKEN, (token) => (token[0] === '"' ? token : `"${token}"`)),
    ) as Json
    const described = describedType({ json, source })
    return fill(new Tag(described ? layoutOf(described).root : rootName(source), rootScope(), true), {
      json,
      source,
    })
  }
}

const PROBLEM: XmlName = { local: 'problem', namespace: 'urn:ietf:rfc:7807' }

function rootName(value: unknown): XmlName {
  if (value instanceof ProblemDetail) return PROBLEM
  if (Array.isArray(value)) return plain('List')
  if (isPlainObject(value)) return plain('Map')
  if (typeof value === 'bigint') return plain('Long')
  if (typeof value === 'number')
    return plain((value | 0) === value ? 'Integer' : Number.isInteger(value) ? 'Long' : 'Double')
  return plain(classOf(value as object).name || 'Object')
}

function describedType({ source, type }: Node): ObjectType | undefined {
  if (typeof source !== 'object' || source === null || 'toJSON' in source) return undefined
  if (isPlainObject(source)) return type?.kind === 'object' ? type : undefined
  return describeClass(classOf(source), resolveType)
}

function textOf({ json, isCData }: Node): string {
  return (isCData ? cdata : escapeText)(json as string)
}

function elementType(type: Type | undefined): Type | undefined {
  return type && 'element' in type ? type.element : undefined
}

function itemsOf({ json, source, type, isCData }: Node): Node[] {
  const sources: unknown[] =
    Array.isArray(source) || source instanceof Set ? [...(source as Iterable<unknown>)] : []
  return (json as Json[]).map((item, index) => ({
    json: item,
    source: sources[index],
    type: elementType(type),
    isCData,
  }))
}

function sourcesOf(source: unknown): Map<string, unknown> {
  if (source instanceof Map) return new Map([...source].map(([key, value]) => [String(key), value]))
  return new Map(Object.entries((source instanceof ProblemDetail ? source.properties : source) ?? {}))
}
