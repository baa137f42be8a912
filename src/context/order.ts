import { defineAnnotation } from '../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnMethod } from '../metadata/decorator-types.js'

/** The ends of the range of `@Order`. */
export const Ordered = { HIGHEST_PRECEDENCE: -(2 ** 31), LOWEST_PRECEDENCE: 2 ** 31 - 1 } as const

/** Ranks advice and components: lower comes first, and those without it come last. `@Order(1)` */
export const Order = defineAnnotation<BareOrCalled<OnClass & OnMethod, [value?: number]>, number>({
  name: 'Order',
  on: ['class', 'method'],
  attributes: (value: number = Ordered.LOWEST_PRECEDENCE) => value,
})
