import { is, type Rule } from '../../support/shape.js'
import { comparing, toDecimal } from './decimal.js'
import { standard, type Plain, type Taking, type Valued } from './standard.js'

type Bound = number | bigint | string
interface Inclusive {
  readonly inclusive?: boolean
}
interface Limit extends Inclusive {
  readonly value: Bound
}
interface Counts {
  readonly integer: number
  readonly fraction: number
}

const checks = ['number', 'text'] as const
const bound: Rule = { expected: 'a number', test: (value) => toDecimal(value) !== undefined }
const whole = { checks, required: ['value'], shape: { value: bound } }
const decimal = { ...whole, shape: { value: bound, inclusive: is.boolean }, defaults: { inclusive: true } }

function beyond(side: 1 | -1, { value: limit, inclusive = true }: Limit): (value: unknown) => boolean {
  const compare = comparing(limit)
  return (value) => value == null || (inclusive ? side * compare(value) >= 0 : side * compare(value) > 0)
}

/** At least this number: `@Min(10)`. */
export const Min = standard<Valued<number | bigint, unknown>, Limit>('Min', {
  ...whole,
  compile: (limit) => beyond(1, limit),
})

/** At least this decimal: `@DecimalMin('0.5', { inclusive: false })`. */
export const DecimalMin = standard<Valued<Bound, Inclusive>, Limit>('DecimalMin', {
  ...decimal,
  compile: (limit) => beyond(1, limit),
})

/** At most this number: `@Max(10)`. */
export const Max = standard<Valued<number | bigint, unknown>, Limit>('Max', {
  ...whole,
  compile: (limit) => beyond(-1, limit),
})

/** At most this decimal: `@DecimalMax('0.5', { inclusive: false })`. */
export const DecimalMax = standard<Valued<Bound, Inclusive>, Limit>('DecimalMax', {
  ...decimal,
  compile: (limit) => beyond(-1, limit),
})

/** A number above zero. */
export const Positive = standard<Plain>('Positive', {
  checks,
  compile: () => beyond(1, { value: 0, inclusive: false }),
})

/** Zero or above. */
export const PositiveOrZero = standard<Plain>('PositiveOrZero', {
  checks,
  compile: () => beyond(1, { value: 0 }),
})

/** A number below zero. */
export const Negative = standard<Plain>('Negative', {
  checks,
  compile: () => beyond(-1, { value: 0, inclusive: false }),
})

/** Zero or below. */
export const NegativeOrZero = standard<Plain>('NegativeOrZero', {
  checks,
  compile: () => beyond(-1, { value: 0 }),
})

/** Bounds the digits on each side of the point: `@Digits({ integer: 6, fraction: 2 })`. */
export const Digits = standard<Taking<Counts>, Counts>('Digits', {
  checks,
  required: ['integer', 'fraction'],
  shape: { integer: is.count, fraction: is.count },
  compile:
    ({ integer, fraction }) =>
    (value) => {
      if (value == null) return true
      const number = toDecimal(value)
      return (
        number !== undefined && number.point <= integer && number.digits.length - number.point <= fraction
      )
    },
})
