import { dateCodecFor } from '../../binding/dates/index.js'
import { date } from '../../binding/scalars.js'
import type { ScalarType } from '../../binding/value-type.js'
import type { Class } from '../../support/values.js'
import type { FormatAttributes } from '../json-annotations.js'
import { jodaFormsOf, parseDate, type DateForms } from './date-forms.js'
import { NumberLiteral } from './literals.js'
import { mismatch, NEEDS_LITERALS, type Reader } from './reading.js'
import { quote, type ClassWriter, type Writer } from './writing.js'

/** `undefined` when `type` is not a date or a time. */
export function dateReader(type: ScalarType, format: FormatAttributes): Reader | undefined {
  const { pattern, timezone } = format
  const codec = pattern ? dateCodecFor(type, { pattern, timezone, strict: type === date }) : undefined
  const forms: DateForms | undefined =
    type === date ? { fromNumber: (text) => text } : jodaFormsOf(type.class)
  if (forms === undefined && codec === undefined) return undefined
  const { fromText = (text: string) => text, fromNumber, fromParts, isAdjusted } = forms ?? {}
  const parse = type === date ? parseDate : (text: string) => type.parse(text)
  const adjust = (value: unknown): unknown =>
    isAdjusted ? parse(String((value as { toInstant(): unknown }).toInstant())) : value
  return (json) => {
    if (json === null) return null
    if (typeof json === 'string') {
      const text = json.trim()
      return text === '' ? null : adjust(codec ? codec.parse(text) : parse(fromText(text)))
    }
    if (fromParts && Array.isArray(json))
      return json.length === 0 ? null : parse(fromParts(json.map(readPart)))
    if (fromNumber && json instanceof NumberLiteral) return parse(fromNumber(json.text))
    if (fromNumber && Number.isSafeInteger(json)) return parse(fromNumber(String(json as number)))
    if (fromNumber && typeof json === 'number') throw NEEDS_LITERALS
    return mismatch(`a ${type.name}`, json)
  }
}

function readPart(json: unknown): number {
  const value = json instanceof NumberLiteral ? Number(json.text) : json
  return Number.isInteger(value) ? (value as number) : mismatch('a whole number', json)
}

/** `undefined` when a value of `type` is written as it would be anywhere else. */
export function dateWriter(type: ScalarType, format: FormatAttributes, writeAny: Writer): Writer | undefined {
  const { pattern, timezone, shape } = format
  if (type === date && shape === 'NUMBER')
    return (value, depth) => writeAny(value instanceof Date ? value.getTime() : value, depth)
  const codec = pattern || timezone ? dateCodecFor(type, { pattern, timezone }) : undefined
  const owner = type === date ? Date : type.class
  if (codec && owner)
    return (value, depth) => (value instanceof owner ? quote(codec.print(value)) : writeAny(value, depth))
  return type === date ? writeAny : undefined
}

/** For the js-joda classes whose own JSON drops zero seconds. */
export function clockWriter(type: Class): ClassWriter | undefined {
  const codec = jodaFormsOf(type)?.hasClock ? dateCodecFor(type) : undefined
  return codec && ((value, _depth, before) => before + quote(codec.print(value)))
}
