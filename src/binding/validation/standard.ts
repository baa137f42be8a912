import type { BareOrCalled } from '../../metadata/decorator-types.js'
import type { Shape } from '../../support/shape.js'
import { defineConstraint, type ConstraintAttributes, type OnValue, type Rule } from './constraint.js'

export type Plain<A = unknown> = BareOrCalled<OnValue, [attributes?: A & ConstraintAttributes]>
export type Taking<A> = (attributes: A & ConstraintAttributes) => OnValue
export type Valued<V, A, Key extends string = 'value'> = Taking<A & Record<Key, V>> &
  ((value: V, attributes?: A & ConstraintAttributes) => OnValue)

export function standard<Decorator, A = object>(
  name: string,
  rule: Omit<Rule<A>, 'name' | 'message'>,
): Decorator {
  const shape: Shape = rule.shape ?? {}
  return defineConstraint({
    ...rule,
    shape,
    name,
    message: `{jakarta.validation.constraints.${name}.message}`,
  })
}
