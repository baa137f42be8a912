import { is } from '../../support/shape.js'
import { isPlainObject } from '../../support/values.js'
import { standard, type Plain, type Taking } from './standard.js'

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Uint8Array) return value.length
  if (value instanceof Set || value instanceof Map) return value.size
  return isPlainObject(value) ? Object.keys(value).length : NaN
}

interface Range {
  readonly min?: number
  readonly max?: number
}

/** Must be `null` or `undefined`. */
export const Null = standard<Plain>('Null', { compile: () => (value) => value == null })

/** Must be neither `null` nor `undefined`. */
export const NotNull = standard<Plain>('NotNull', { compile: () => (value) => value != null })

/** Must be true, or absent. */
export const AssertTrue = standard<Plain>('AssertTrue', {
  checks: ['boolean'],
  compile: () => (value) => value == null || value === true,
})

/** Must be false, or absent. */
export const AssertFalse = standard<Plain>('AssertFalse', {
  checks: ['boolean'],
  compile: () => (value) => value == null || value === false,
})

/** Text or a collection that is present and not empty. */
export const NotEmpty = standard<Plain>('NotEmpty', {
  checks: ['text', 'collection'],
  compile: () => (value) => sizeOf(value) > 0,
})

/** Bounds the length of text or the size of a collection: `@Size({ min: 2, max: 30 })`. */
export const Size = standard<Taking<Range>, Required<Range>>('Size', {
  checks: ['text', 'collection'],
  shape: { min: is.count, max: is.count },
  defaults: { min: 0, max: 2 ** 31 - 1 },
  compile({ min, max }) {
    if (min > max) throw new RangeError('min is above max')
    return (value) => {
      if (value == null) return true
      const size = sizeOf(value)
      return size >= min && size <= max
    }
  },
})
