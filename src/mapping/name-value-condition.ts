import { Problem } from '../support/problem.js'
import type { Params } from './request-facts.js'

/** One of `a`, `!a`, `a=b` and `a!=b`. */
export interface NameValue {
  readonly name: string
  readonly value: string | undefined
  readonly negated: boolean
}

export function parseNameValue(expression: string): NameValue {
  const [, before = '', not, value] = /^([^=]*?)(?:(!?)=([^]*))?$/.exec(expression) ?? []
  const absent = value === undefined && before.startsWith('!')
  const name = absent ? before.slice(1) : before
  if (name === '') {
    throw new Problem(
      'SPRING_BAD_CONDITION',
      `the condition "${expression}" has no name.`,
      'Write it as a, !a, a=b or a!=b.',
    )
  }
  return { name, value, negated: absent || not === '!' }
}

export function formatNameValue({ name, value, negated }: NameValue): string {
  const not = negated ? '!' : ''
  return value === undefined ? not + name : `${name}${not}=${value}`
}

/** `headers: 'X-Mode!=debug'`: holds unless the first `X-Mode` value is `debug`. */
export function matchesHeader({ name, value, negated }: NameValue, headers: Params): boolean {
  return (value === undefined ? headers.has(name) : headers.first(name) === value) !== negated
}

/** As for a header, except that an image button, sent as `name.x` and `name.y`, counts as `name`. */
export function matchesParam(condition: NameValue, params: Params): boolean {
  const { name, value, negated } = condition
  if (value !== undefined) return matchesHeader(condition, params)
  return (params.has(name) || params.has(`${name}.x`) || params.has(`${name}.y`)) !== negated
}

/** More conditions win, and then more that demand a value. */
export function compareNameValues(a: readonly NameValue[], b: readonly NameValue[]): number {
  return b.length - a.length || countDemands(b) - countDemands(a)
}

function countDemands(conditions: readonly NameValue[]): number {
  let count = 0
  for (const { value, negated } of conditions) if (value !== undefined && !negated) count++
  return count
}
