import { DEFAULT_LIMITS } from '../support/limits.js'
import { refuse, scalar, type ValueType } from './value-type.js'

const INTEGER = /^(?:([+-]?)(\d+)|(-?)(?:0x|#)([\da-f]+))$/i
const DECIMAL = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?)$/

/** Spring drops white space from anywhere in a number. */
function compact(text: string): string {
  return text.replace(/\s+/g, '')
}

function parseInteger(text: string): bigint {
  const [, sign, digits, hexSign, hexDigits] = INTEGER.exec(compact(text)) ?? refuse(text, 'a whole number')
  const magnitude = BigInt(digits ?? `0x${hexDigits}`)
  return (sign ?? hexSign) === '-' ? -magnitude : magnitude
}

function parseWithin(text: string, min: bigint | number, max: bigint | number): bigint {
  const value = parseInteger(text)
  return value >= min && value <= max ? value : refuse(text, `between ${min} and ${max}`)
}

/** Up to nine plain digits, which is nearly every number in a URL, and fits every type. Otherwise -1. */
function parseSmall(text: string): number {
  if (text.length > 9) return -1
  let value = 0
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48
    if (digit < 0 || digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

/** A number type whose `parse` takes the `digits` limit too. */
function limited<T>(
  name: string,
  json: 'integer' | 'number',
  parse: (text: string) => T | undefined,
): ValueType<T> {
  return scalar(name, json, (text, digits: number = DEFAULT_LIMITS.digits) =>
    text.length > digits ? refuse(text, `a number within limits.digits, ${digits}`) : parse(text),
  )
}

function numeric(
  name: string,
  json: 'integer' | 'number',
  parse: (text: string) => number,
): ValueType<number> {
  return limited(name, json, (text) => {
    if (text === '') return undefined
    const small = parseSmall(text)
    return small >= 0 ? small : parse(text)
  })
}

/** Java's `int`: a whole `number` within 32 bits. Anything else is refused, never rounded. */
export const int = numeric('int', 'integer', (text) => Number(parseWithin(text, -(2 ** 31), 2 ** 31 - 1)))

/** A whole `number` within JavaScript's safe range. For all of Java's `long`, use `int64`. */
export const long = numeric('long', 'integer', (text) =>
  Number(parseWithin(text, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)),
)

/** Java's `long`, as a `bigint`. */
export const int64: ValueType<bigint> = limited('int64', 'integer', (text) =>
  text === '' ? undefined : parseWithin(text, -(2n ** 63n), 2n ** 63n - 1n),
)

export const bigInteger: ValueType<bigint> = limited('BigInt', 'integer', (text) =>
  text === '' ? undefined : parseInteger(text),
)

export const double = numeric('Number', 'number', (text) => {
  const compacted = compact(text)
  return DECIMAL.test(compacted) ? Number.parseFloat(compacted) : refuse(text, 'a number')
})
