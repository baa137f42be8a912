/** What a reader is told of the body as a whole. */
export interface Reading {
  /** Gives a part of the body as it came, for a value that has no declared shape. */
  raw(json: unknown): unknown
}

/** Checks a parsed value and converts it. `null` stays `null`. */
export type Reader = (json: unknown, reading: Reading) => unknown

/** Thrown by a reader that needs a number's text. The body is then read again, with `NumberLiteral`s. */
export const NEEDS_LITERALS = new Error('The text of a number is needed')

/** A value that doesn't fit its type, and where it is. */
export class JsonMismatch extends TypeError {
  path = ''
}

export function mismatch(expected: string, json: unknown): never {
  const isObject = typeof json === 'object' && Object.getPrototypeOf(json) === Object.prototype
  const kind = typeof json === 'string' || typeof json === 'boolean' ? `a ${typeof json}` : 'a number'
  const found = Array.isArray(json) ? 'an array' : isObject ? 'an object' : kind
  throw new JsonMismatch(`expected ${expected}, but found ${found}`)
}

/** `error`, placed one step further from the root. */
export function located(error: unknown, step: string | number): unknown {
  if (error === NEEDS_LITERALS) return error
  const placed =
    error instanceof JsonMismatch
      ? error
      : new JsonMismatch(error instanceof Error ? error.message : String(error), { cause: error })
  placed.path = (typeof step === 'number' ? `[${step}]` : `.${step.slice(0, 100)}`) + placed.path
  return placed
}
