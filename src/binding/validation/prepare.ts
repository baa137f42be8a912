import { Problem } from '../../support/problem.js'
import { checkAttributes, is, type Rule } from '../../support/shape.js'
import { toArray } from '../../support/values.js'
import type { Type } from '../value-type.js'
import type { Category, ConstraintUse, Group, Test } from './constraint.js'
import { isTimeClass } from './time.js'

export const GROUPS: Rule = {
  expected: 'strings or symbols',
  test: (value) => toArray(value).every((group) => typeof group === 'string' || typeof group === 'symbol'),
}

export function orDefault(groups: readonly Group[]): readonly Group[] {
  return groups.length > 0 ? groups : ['Default']
}

/** Checks one use of a constraint at start-up, and gives its test. */
export function prepare({ rule, attributes }: ConstraintUse, type: Type | undefined, subject: string): Test {
  const fault = (what: string, fix: string) =>
    new Problem('SPRING_BAD_CONSTRAINT', `@${rule.name} on ${subject} ${what}.`, fix)
  const { message, groups } = attributes
  checkAttributes(rule.shape ? attributes : { message, groups }, {
    ...rule.shape,
    message: is.string,
    groups: GROUPS,
  })
  const missing = rule.required?.find((name) => attributes[name] === undefined)
  if (missing) throw fault(`has no "${missing}"`, `Write it out: @${rule.name}({ ${missing}: … })`)
  const category = type && categoryOf(type)
  if (category && rule.checks && !rule.checks.includes(category))
    throw fault(
      `can't check a ${type.name}`,
      `Use it on a value of this kind: ${rule.checks.join(' or ')}. For elements, write @Each(…).`,
    )
  try {
    return rule.compile(attributes as never)
  } catch (error) {
    throw fault(`is malformed: ${(error as Error).message}`, 'Correct its attributes.')
  }
}

/** `undefined` when only the value can tell. */
function categoryOf(type: Type): Category | undefined {
  if (type.kind === 'untyped' || type.kind === 'schema') return undefined
  if (type.kind === 'bytes' || 'element' in type) return 'collection'
  if (type.name === 'Date') return 'time'
  if (type.class) return isTimeClass(type.class) ? 'time' : 'object'
  if (type.kind !== 'scalar') return 'object'
  return type.json === 'string' ? 'text' : type.json === 'boolean' ? 'boolean' : 'number'
}
