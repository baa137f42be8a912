import { defineAnnotation } from '../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnMethod } from '../metadata/decorator-types.js'
import { annotationsOf } from '../metadata/reflection.js'
import { classOf } from '../support/values.js'

/** The ends of the range of `@Order`. */
export const Ordered = { HIGHEST_PRECEDENCE: -(2 ** 31), LOWEST_PRECEDENCE: 2 ** 31 - 1 } as const

/** Ranks advice and components: lower comes first, and those without it come last. `@Order(1)` */
export const Order = defineAnnotation<BareOrCalled<OnClass & OnMethod, [value?: number]>, number>({
  name: 'Order',
  on: ['class', 'method'],
  attributes: (value: number = Ordered.LOWEST_PRECEDENCE) => value,
})

export function sortByOrder<T extends object>(beans: readonly T[]): T[] {
  const orderOf = (bean: T): number => annotationsOf(classOf(bean)).get(Order) ?? Ordered.LOWEST_PRECEDENCE
  return beans.toSorted((a, b) => orderOf(a) - orderOf(b))
}
