import { defineAnnotation } from '../../../metadata/annotation.js'
import type { BareOrCalled, OnParameter } from '../../../metadata/decorator-types.js'
import type { OneOrMany } from '../../../support/values.js'
import type { PageRequest } from './pageable.js'
import type { Direction } from './sort.js'

export interface SortAttributes {
  readonly sort?: OneOrMany<string>
  readonly direction?: Direction
  readonly caseSensitive?: boolean
}

export interface PageAttributes extends Omit<SortAttributes, 'caseSensitive'> {
  readonly page?: number
  readonly size?: number
}

/** What a `Pageable` is when the client doesn't say: `@PageableDefault({ size: 50, sort: 'name' })`. */
export const PageableDefault = defineAnnotation<
  BareOrCalled<OnParameter<PageRequest>, [sizeOrAttributes?: number | PageAttributes]>,
  PageAttributes
>({
  name: 'PageableDefault',
  on: ['parameter'],
  attributes: (given: number | PageAttributes = {}) => (typeof given === 'number' ? { size: given } : given),
})

/** The order of a `Sort` or `Pageable` when the client doesn't say. It can be repeated. */
export const SortDefault = defineAnnotation<
  (sortOrAttributes: string | SortAttributes) => OnParameter,
  SortAttributes
>({
  name: 'SortDefault',
  on: ['parameter'],
  attributes: (given: string | SortAttributes = {}) => (typeof given === 'string' ? { sort: given } : given),
})
