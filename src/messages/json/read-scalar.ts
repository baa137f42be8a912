import { bigInteger, double, int, long } from '../../binding/numbers.js'
import { boolean, string, uuid, type EnumType } from '../../binding/scalars.js'
import { refuse, type ScalarType } from '../../binding/value-type.js'
import { NumberLiteral } from './literals.js'
import { mismatch, NEEDS_LITERALS } from './reading.js'

type ScalarReader = (json: unknown) => unknown

const WHOLE = /^[+-]?\d+$/

/** Jackson's coercions, which are narrower than those of a request parameter. */
export function scalarReader(type: ScalarType): ScalarReader {
  if (type === string) return readString
  if (type === boolean) return readBoolean
  if (type === double) return readDouble
  if (type === uuid) return readUuid
  if (type.json === 'integer') return integerReader(type)
  if ('members' in type) return enumReader(type as EnumType)
  return (json) => (json === null ? null : (type.parse(textOf(json, type.name)) ?? null))
}

function textOf(json: unknown, expected: string): string {
  if (typeof json === 'string') return json
  if (typeof json === 'number' || typeof json === 'bigint') throw NEEDS_LITERALS
  if (json instanceof NumberLiteral) return json.text
  return typeof json === 'boolean' ? String(json) : mismatch(`a ${expected}`, json)
}

function readString(json: unknown): string | null {
  return typeof json === 'string' || json === null ? json : textOf(json, 'string')
}

/** A string that stands for a number or a boolean. Blank text and "null" mean no value. */
function coerced(json: string, parse: (text: string) => unknown): unknown {
  const text = json.trim()
  return text === '' || text === 'null' ? null : parse(text)
}

function readBoolean(json: unknown): unknown {
  if (typeof json === 'boolean' || json === null) return json
  if (typeof json === 'string') return coerced(json, parseBoolean)
  const text = textOf(json, 'boolean')
  return WHOLE.test(text) ? Number(text) !== 0 : mismatch('a boolean', json)
}

function parseBoolean(text: string): boolean {
  if (text === 'true' || text === 'True' || text === 'TRUE') return true
  return text === 'false' || text === 'False' || text === 'FALSE' ? false : refuse(text, 'a boolean')
}

function readDouble(json: unknown): unknown {
  if (typeof json === 'number' || json === null) return json
  if (typeof json === 'bigint') return Number(json)
  if (json instanceof NumberLiteral) return Number(json.text)
  if (typeof json !== 'string') return mismatch('a number', json)
  return coerced(json, (text) =>
    /\s|[\d.][df]$/i.test(text)
      ? refuse(text, 'a number')
      : (double as ScalarType).parse(text.replace(/^(-?)INF$/, '$1Infinity')),
  )
}

function integerReader(type: ScalarType): ScalarReader {
  const isNumber = type === int || type === long
  const parse = (text: string): unknown =>
    WHOLE.test(text) ? type.parse(text) : refuse(text, 'a whole number')
  return (json) => {
    if (typeof json === 'number' && Number.isSafeInteger(json))
      return isNumber && (json | 0) === json ? json | 0 : type.parse(String(json))
    if (json === null) return null
    if (typeof json === 'string') return coerced(json, parse)
    if (typeof json === 'bigint') return type === bigInteger ? json : type.parse(String(json))
    if (typeof json === 'boolean') return mismatch('a whole number', json)
    const text = textOf(json, 'whole number')
    // The range is checked before the fraction goes.
    if (type === int && (Number(text) > 2 ** 31 - 1 || Number(text) < -(2 ** 31))) refuse(text, 'an int')
    return type === bigInteger ? BigInt(wholePart(text)) : type.parse(wholePart(text))
  }
}

/** Drops the fraction of a number such as `12.5e3`, digit by digit. */
function wholePart(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? refuse(text, 'a number')
  const length = whole.length + Number(exponent)
  if (!Number.isFinite(Number(text)) && exponent !== '0') return refuse(text, 'a finite number')
  if (length <= 0 || Number(text) === 0) return '0'
  return sign + (whole + fraction).padEnd(length, '0').slice(0, length)
}

function enumReader({ members }: EnumType): ScalarReader {
  const values = [...members.values()]
  const expected = `one of ${[...members.keys()].join(', ')}`
  return (json) => {
    if (json === null) return null
    const text = textOf(json, 'string')
    const named = typeof json === 'string' ? (members.get(text) ?? members.get(text.trim())) : undefined
    // A whole number is a member's position.
    return (
      named ?? (/^(?:0|[1-9]\d*)$/.test(text) ? values[Number(text)] : undefined) ?? refuse(text, expected)
    )
  }
}

function readUuid(json: unknown): unknown {
  if (json === null) return null
  if (typeof json !== 'string') return mismatch('a UUID', json)
  if (json.trim() === '') return null
  const text = /^[\w+/-]{22}==$/.test(json)
    ? Buffer.from(json, 'base64')
        .toString('hex')
        .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
    : json
  return text.trim().length === 36 ? (uuid as ScalarType).parse(text) : refuse(text, 'a UUID')
}

export function readBytes(json: unknown): Buffer | null {
  if (json === null) return null
  if (Array.isArray(json)) return Buffer.from(json.map(readByte))
  if (typeof json !== 'string') return mismatch('Base64 text', json)
  const text = json.replace(/\s+/g, '')
  const isBase64 = text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text)
  return isBase64 ? Buffer.from(text, 'base64') : refuse(json, 'Base64 text')
}

function readByte(json: unknown): number {
  const value = json instanceof NumberLiteral ? Number(json.text) : json
  return typeof value === 'number' && value >= -128 && value <= 255 ? value : mismatch('a byte', json)
}
