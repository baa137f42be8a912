import type { Pageable } from './pageable.js'
import { Sort } from './sort.js'

/** One page of results, written to JSON as Spring Data writes it. Make one with `PageImpl`. */
export abstract class Page<T> implements Iterable<T> {
  readonly totalElements: number

  /** Without a `pageable`, the page holds everything. */
  constructor(
    readonly content: readonly T[],
    readonly pageable?: Pageable,
    total = content.length,
  ) {
    // On the last page, what is there counts for more than a total that may be stale.
    const isLast = pageable && content.length > 0 && pageable.offset + pageable.pageSize > total
    this.totalElements = isLast ? pageable.offset + content.length : total
  }

  static empty<T>(pageable?: Pageable): Page<T> {
    return new PageImpl<T>([], pageable)
  }

  get number(): number {
    return this.pageable?.pageNumber ?? 0
  }

  get size(): number {
    return this.pageable?.pageSize ?? this.content.length
  }

  get numberOfElements(): number {
    return this.content.length
  }

  get totalPages(): number {
    return this.size === 0 ? 1 : Math.ceil(this.totalElements / this.size)
  }

  get sort(): Sort {
    return this.pageable?.sort ?? Sort.unsorted()
  }

  hasContent(): boolean {
    return this.content.length > 0
  }

  hasNext(): boolean {
    return this.number + 1 < this.totalPages
  }

  hasPrevious(): boolean {
    return this.number > 0
  }

  map<U>(convert: (item: T) => U): Page<U> {
    return new PageImpl(
      this.content.map((item) => convert(item)),
      this.pageable,
      this.totalElements,
    )
  }

  [Symbol.iterator](): Iterator<T> {
    return this.content.values()
  }

  toJSON(): object {
    const {
      content,
      number,
      numberOfElements,
      pageable = 'INSTANCE',
      size,
      sort,
      totalElements,
      totalPages,
    } = this
    const ends = { empty: !this.hasContent(), first: !this.hasPrevious(), last: !this.hasNext() }
    return { content, ...ends, number, numberOfElements, pageable, size, sort, totalElements, totalPages }
  }
}

/** `new PageImpl(rows, pageable, total)` */
export class PageImpl<T> extends Page<T> {}

/** A page in Spring Data's shorter JSON form, with `content` and `page`. */
export class PagedModel<T> {
  readonly content: readonly T[]
  readonly page: Pick<Page<T>, 'size' | 'number' | 'totalElements' | 'totalPages'>

  constructor({ content, size, number, totalElements, totalPages }: Page<T>) {
    this.content = content
    this.page = { size, number, totalElements, totalPages }
  }
}
