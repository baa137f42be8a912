import type { EnumType } from '../../binding/scalars.js'
import type { ScalarType } from '../../binding/value-type.js'
import type { FormatAttributes } from '../json-annotations.js'
import { quote, type Writer } from './writing.js'

/** Writes the values of a declared type. Any other value goes to `writeAny`. */
export function scalarWriter(type: ScalarType, { shape }: FormatAttributes, writeAny: Writer): Writer {
  if ('members' in type) {
    const texts = new Map<unknown, string>(
      [...(type as EnumType).members].map(([name, value], index) => [
        value,
        shape === 'NUMBER' ? String(index) : quote(name),
      ]),
    )
    return (value, depth) => texts.get(value) ?? writeAny(value, depth)
  }
  return (value, depth) => {
    if (value === undefined || value === null) return 'null'
    if (typeof value === 'boolean' && shape === 'NUMBER') return value ? '1' : '0'
    const isQuoted =
      typeof value === 'object'
        ? type.class !== undefined && hasOnlyText(value)
        : shape === 'STRING' || (typeof value === 'number' && !Number.isFinite(value))
    return isQuoted ? quote((value as { toString(): string }).toString()) : writeAny(value, depth)
  }
}

/** A value class without JSON of its own is written as the text that it would be read from. */
function hasOnlyText(value: object): boolean {
  return (
    !('toJSON' in value) &&
    !Array.isArray(value) &&
    'toString' in value &&
    value.toString !== Object.prototype.toString
  )
}

export function bytesWriter(writeAny: Writer): Writer {
  return (value, depth) =>
    value instanceof Uint8Array ? `"${Buffer.from(value).toString('base64')}"` : writeAny(value, depth)
}
