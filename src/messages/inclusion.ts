import { isDeepStrictEqual } from 'node:util'
import { isPlainObject } from '../support/values.js'
import type { Inclusion } from './json-annotations.js'

type Test = (value: unknown) => boolean

const isNull: Test = (value) => value === undefined || value === null

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Uint8Array)
    return value.length === 0
  if (value instanceof Map || value instanceof Set) return value.size === 0
  return isPlainObject(value) ? Object.keys(value).length === 0 : isNull(value)
}

const isDefault: Test = (value) =>
  value === 0 || value === 0n || value === false || isEmpty(value) || (value instanceof Date && +value === 0)

/** The values that each inclusion leaves out. */
export const OMITTED: Readonly<Record<Inclusion, Test | undefined>> = {
  ALWAYS: undefined,
  NON_NULL: isNull,
  NON_ABSENT: isNull,
  NON_EMPTY: isEmpty,
  NON_DEFAULT: isDefault,
}

export function equalTo(initial: unknown): Test {
  return (value) => isDeepStrictEqual(value ?? null, initial ?? null)
}
