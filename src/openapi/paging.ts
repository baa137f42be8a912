import type { Parameter } from '../handler/handler-method.js'
import { toArray } from '../support/values.js'
import { PageableDefault, SortDefault } from '../web/formats/paging/decorators.js'
import { Pageable, PageRequest } from '../web/formats/paging/pageable.js'
import type { PagingOptions } from '../web/formats/paging/resolver.js'
import { Sort } from '../web/formats/paging/sort.js'
import type { JsonSchema, ParameterObject } from './model.js'

function query(name: string, description: string, schema: JsonSchema): ParameterObject {
  return { name, in: 'query', required: false, description, schema }
}

/** What a `Pageable` or a `Sort` reads. `undefined` for any other parameter. */
export function pagingParameters(
  { annotations, parameterType }: Parameter,
  options: PagingOptions = {},
): ParameterObject[] | undefined {
  const defaults = annotations.get(PageableDefault)
  const isPageable = defaults !== undefined || parameterType === Pageable || parameterType === PageRequest
  if (!isPageable && parameterType !== Sort) return undefined
  const { defaultPageSize = 20, maxPageSize = 2000 } = options
  const orders = (annotations.has(SortDefault) ? annotations.all(SortDefault) : toArray(defaults)).flatMap(
    ({ sort, direction = 'ASC' }) => toArray(sort).map((property) => `${property},${direction}`),
  )
  const sort = query(
    options.sortParameter ?? 'sort',
    'A property, then ",asc" or ",desc". It can be repeated.',
    {
      type: 'array',
      items: { type: 'string' },
      ...(orders.length > 0 && { default: orders }),
    },
  )
  if (!isPageable) return [sort]
  const first = options.oneIndexedParameters ? 1 : 0
  const { page = 0, size = defaults ? 10 : defaultPageSize } = defaults ?? {}
  return [
    query(options.pageParameter ?? 'page', `The page, counted from ${first}.`, {
      type: 'integer',
      minimum: first,
      default: page + first,
    }),
    query(options.sizeParameter ?? 'size', `The size of a page. More than ${maxPageSize} is cut to that.`, {
      type: 'integer',
      minimum: 1,
      default: Math.min(size, maxPageSize),
    }),
    sort,
  ]
}
