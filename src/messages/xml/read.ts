import { date } from '../../binding/scalars.js'
import type { ObjectType, ScalarType, Type } from '../../binding/value-type.js'
import { getOrCreate } from '../../support/values.js'
import { isDuration } from '../json/date-forms.js'
import { isList, type LayoutOf } from './layout.js'
import type { Element } from './parse.js'

/** Gives a document the shape that JSON has for a `type`. Every scalar stays text, for the JSON reader to convert. */
export function xmlShaper(layoutOf: LayoutOf, maxDigits: number): (root: Element, type: Type) => unknown {
  function shape(element: Element, type: Type | undefined): unknown {
    const { children, text, isNil } = element
    if (isNil) return null
    switch (type?.kind) {
      case 'scalar':
        if (type.json !== 'string' && text.trim().length > maxDigits)
          throw new RangeError(`a number is longer than ${maxDigits} characters, which is limits.digits`)
        return scalarOf(text, type)
      case 'bytes':
        return text
      case 'list':
      case 'set':
        return childrenOf(element).map((child) => shape(child, type.element))
      case 'map':
        return record(childrenOf(element).map((child) => [child.name, shape(child, type.element)]))
      case 'object':
        if (!layoutOf(type).properties.some(({ place }) => place === 'text')) childrenOf(element)
        return object(element, type)
      default:
        return children.length === 0 ? text : untyped(element)
    }
  }

  function object(element: Element, type: ObjectType): unknown {
    const groups = grouped(element)
    const { properties } = layoutOf(type)
    const entries: [string, unknown][] = []
    const taken = new Set<string>()
    for (const { wire, name, wrapper, place, type: declared } of properties) {
      const names = [(wrapper ?? name).local, ...wire.aliases]
      for (const each of [wire.name, ...names]) taken.add(each)
      const found =
        place === 'text' ? [{ ...element, children: [] }] : names.flatMap((each) => groups.get(each) ?? [])
      const last = found.at(-1)
      if (last === undefined || !wire.isRead || (place === 'text' && element.text === '')) continue
      const isUnwrapped = isList(declared) && !wrapper && !(found.length === 1 && last.isNil)
      entries.push([wire.name, shape(isUnwrapped ? { name: '', children: found, text: '' } : last, declared)])
    }
    // The JSON reader drops or refuses what the class doesn't declare.
    for (const name of groups.keys()) if (!taken.has(name)) entries.push([name, null])
    return record(entries)
  }

  function untyped(element: Element): unknown {
    const entries = [...grouped(element)].map(([name, group]): [string, unknown] => {
      const values = group.map((child) => shape(child, undefined))
      return [name, values.length === 1 ? values[0] : values]
    })
    return record(element.text.trim() === '' ? entries : [...entries, ['', element.text]])
  }

  return (root, type) => {
    if (root.isNil) return null
    if (type.kind === 'object') return object(root, type)
    return type.kind === 'untyped' || type.kind === 'schema' ? untyped(root) : shape(root, type)
  }
}

/** XML has no numbers, so Jackson reads a duration's digits as seconds. It takes an empty `Date` for the epoch. */
function scalarOf(text: string, type: ScalarType): unknown {
  if (type === date) return text.trim() === '' ? 0 : text
  return isDuration(type.class) && /^-?\d+$/.test(text.trim()) ? `PT${text.trim()}S` : text
}

function childrenOf({ name, children, text }: Element): Element[] {
  if (children.length === 0 && text.trim() !== '')
    throw new TypeError(`expected elements in <${name}>, not text`)
  return children
}

function grouped({ children }: Element): Map<string, Element[]> {
  const groups = new Map<string, Element[]>()
  for (const child of children) getOrCreate(groups, child.name, (): Element[] => []).push(child)
  return groups
}

function record(entries: [string, unknown][]): Record<string, unknown> {
  const reachesPrototype = ([name, value]: [string, unknown]): boolean =>
    name === '__proto__' || (name === 'constructor' && Object.hasOwn(Object(value) as object, 'prototype'))
  if (entries.some(reachesPrototype)) throw new SyntaxError('an element is named after a prototype')
  return Object.fromEntries(entries)
}
