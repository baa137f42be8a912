import { Sort } from './sort.js'

/** Which page is wanted. As a parameter's type, it reads `?page=0&size=20&sort=name,desc`. */
export abstract class Pageable {
  /** `pageNumber` counts from 0. */
  constructor(
    readonly pageNumber: number,
    readonly pageSize: number,
    readonly sort: Sort = Sort.unsorted(),
  ) {
    if (!Number.isInteger(pageNumber) || pageNumber < 0)
      throw new RangeError('A page number is whole, from 0')
    if (!Number.isInteger(pageSize) || pageSize < 1) throw new RangeError('A page size is whole, from 1')
  }

  static ofSize(size: number): PageRequest {
    return new PageRequest(0, size)
  }

  /** How many items come before this page. */
  get offset(): number {
    return this.pageNumber * this.pageSize
  }

  hasPrevious(): boolean {
    return this.pageNumber > 0
  }

  withPage(pageNumber: number): PageRequest {
    return new PageRequest(pageNumber, this.pageSize, this.sort)
  }

  withSort(sort: Sort): PageRequest {
    return new PageRequest(this.pageNumber, this.pageSize, sort)
  }

  first(): PageRequest {
    return this.withPage(0)
  }

  next(): PageRequest {
    return this.withPage(this.pageNumber + 1)
  }

  previousOrFirst(): PageRequest {
    return this.withPage(Math.max(0, this.pageNumber - 1))
  }

  toString(): string {
    return `Page request [number: ${this.pageNumber}, size ${this.pageSize}, sort: ${String(this.sort)}]`
  }

  toJSON(): object {
    const { offset, pageNumber, pageSize, sort } = this
    return { offset, pageNumber, pageSize, paged: true, sort, unpaged: false }
  }
}

/** A `Pageable` made in code: `PageRequest.of(0, 20, Sort.by('name'))`. */
export class PageRequest extends Pageable {
  static of(page: number, size: number, sort?: Sort): PageRequest {
    return new PageRequest(page, size, sort)
  }
}
