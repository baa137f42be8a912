import type { Exchange } from '../../../handler/exchange.js'
import type { ArgumentResolver } from '../../../handler/setup.js'
import { Problem } from '../../../support/problem.js'
import { checkAttributes, is, type Rule, type Shape } from '../../../support/shape.js'
import { toArray } from '../../../support/values.js'
import { PageableDefault, SortDefault, type SortAttributes } from './decorators.js'
import { Pageable, PageRequest } from './pageable.js'
import { parseSort } from './parse-sort.js'
import { Sort, SortOrder } from './sort.js'

/** Spring Boot's `spring.data.web.*`. */
export interface PagingOptions {
  readonly defaultPageSize?: number
  readonly maxPageSize?: number
  readonly oneIndexedParameters?: boolean
  readonly pageParameter?: string
  readonly sizeParameter?: string
  readonly sortParameter?: string
}

const from = (least: number): Rule => ({
  expected: `a whole number, ${least} or more`,
  test: (value) => Number.isInteger(value) && (value as number) >= least,
})
const SORTING: Shape = {
  sort: is.strings,
  direction: { expected: 'ASC or DESC', test: (value) => value === 'ASC' || value === 'DESC' },
}

export const PAGING: Shape = {
  defaultPageSize: from(1),
  maxPageSize: from(1),
  oneIndexedParameters: is.boolean,
  pageParameter: is.string,
  sizeParameter: is.string,
  sortParameter: is.string,
}

function ordersOf({ sort, direction = 'ASC', caseSensitive = true }: SortAttributes): SortOrder[] {
  return toArray(sort).map((property) => new SortOrder(direction, property, !caseSensitive))
}

/** Blank is absent. Text that is no `int` counts as 0, as in Spring Data. */
function readNumber(text: string | undefined, shift: number): number | undefined {
  if (!text?.trim()) return undefined
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : 0
  return value < 2 ** 31 ? Math.max(0, value - shift) : 0
}

export function pagingResolver(options: PagingOptions = {}): ArgumentResolver {
  const { defaultPageSize = 20, maxPageSize = 2000, oneIndexedParameters } = options
  const { pageParameter = 'page', sizeParameter = 'size', sortParameter = 'sort' } = options
  return (parameter) => {
    const { annotations, parameterType } = parameter
    const defaults = annotations.get(PageableDefault)
    const sortDefaults = annotations.all(SortDefault)
    const isPageable = defaults !== undefined || parameterType === Pageable || parameterType === PageRequest
    if (!isPageable && parameterType !== Sort) {
      if (sortDefaults.length === 0) return undefined
      const description = `${String(parameter)} has @SortDefault, but isn't known to be a Sort or a Pageable.`
      throw new Problem(
        'SPRING_UNKNOWN_TYPE',
        description,
        "Write it out: @Args([SortDefault('name'), Sort])",
      )
    }
    checkAttributes(defaults ?? {}, { ...SORTING, page: from(0), size: from(1) })
    sortDefaults.forEach((each) => checkAttributes(each, { ...SORTING, caseSensitive: is.boolean }))
    const usual = new Sort(sortDefaults.flatMap(ordersOf))
    const sortOf = (exchange: Exchange): Sort => {
      const values = exchange.getParameterValues(sortParameter)
      return !values || (values.length === 1 && !values[0]?.trim()) ? usual : parseSort(values)
    }
    if (!isPageable) return sortOf
    const { page = 0, size = defaults ? 10 : defaultPageSize } = defaults ?? {}
    const fallback = new Sort(ordersOf(defaults ?? {}))
    return (exchange) => {
      const sort = sortOf(exchange)
      return new PageRequest(
        readNumber(exchange.getParameter(pageParameter), oneIndexedParameters ? 1 : 0) ?? page,
        Math.min(readNumber(exchange.getParameter(sizeParameter), 0) || size, maxPageSize),
        sort.isSorted() ? sort : fallback,
      )
    }
  }
}
