import type { Type } from '../../binding/value-type.js'
import { locating } from '../../support/problem.js'
import type { FormatAttributes } from '../json-annotations.js'
import { wirePropertiesOf } from '../property-names.js'
import { dateWriter } from './dates.js'
import type { JsonSettings } from './settings.js'

/** Throws the problem that writing a `type`, or a class that it leads to, would meet. */
export function checkWriting(root: Type, settings: JsonSettings): void {
  const seen = new Set<Type>()
  function check(type: Type, format: FormatAttributes): void {
    if ('element' in type) return check(type.element, format)
    if (type.kind === 'scalar') return void dateWriter(type, format, () => undefined)
    if (type.kind !== 'object' || seen.has(type) || 'toJSON' in type.class.prototype) return
    seen.add(type)
    for (const property of wirePropertiesOf(type, settings)) {
      const { field } = property
      if (property.isWritten && field.isKnown)
        locating(`${type.name}.${field.name}`, () => check(field.type, property.format))
    }
  }
  check(root, {})
}
