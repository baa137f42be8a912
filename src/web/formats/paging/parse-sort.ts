import { Sort, SortOrder } from './sort.js'

/** Each value is properties, then perhaps a direction, then perhaps `ignorecase`, joined by commas. */
export function parseSort(values: readonly string[]): Sort {
  return new Sort(
    values.flatMap((value) => {
      const words = value.split(',').filter((word) => /[^.\s]/.test(word))
      const take = (last: string): boolean =>
        words.at(-1)?.toLowerCase() === last && words.pop() !== undefined
      const ignoreCase = take('ignorecase')
      const direction = take('asc') || !take('desc') ? 'ASC' : 'DESC'
      return words.map((property) => new SortOrder(direction, property, ignoreCase))
    }),
  )
}
