import { standard, type Plain } from './standard.js'
import { compareWithNow } from './time.js'

/** A date or time before now. */
export const Past = standard<Plain>('Past', {
  checks: ['time'],
  compile: () => (value) => value == null || compareWithNow(value) < 0,
})

/** A date or time no later than now. */
export const PastOrPresent = standard<Plain>('PastOrPresent', {
  checks: ['time'],
  compile: () => (value) => value == null || compareWithNow(value) <= 0,
})

/** A date or time after now. */
export const Future = standard<Plain>('Future', {
  checks: ['time'],
  compile: () => (value) => value == null || compareWithNow(value) > 0,
})

/** A date or time no earlier than now. */
export const FutureOrPresent = standard<Plain>('FutureOrPresent', {
  checks: ['time'],
  compile: () => (value) => value == null || compareWithNow(value) >= 0,
})
