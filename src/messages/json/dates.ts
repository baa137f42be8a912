import { date } from '../../binding/scalars.js'
import type { ScalarType } from '../../binding/value-type.js'
import type { FormatAttributes } from '../json-annotations.js'
import { NumberLiteral } from './literals.js'
import { mismatch, type Reader } from './reading.js'

/** `undefined` when `type` is not a date or a time. */
export function dateReader(type: ScalarType, _format: FormatAttributes): Reader | undefined {
  if (type !== date) return undefined
  return (given) => {
    const json = given instanceof NumberLiteral ? Number(given.text) : given
    if (json === null) return null
    if (typeof json === 'string') return date.parse(json) ?? null
    return Number.isInteger(json) ? new Date(json as number) : mismatch('a date', json)
  }
}
