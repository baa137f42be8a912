export type Direction = 'ASC' | 'DESC'

/** One property to sort by. A client chooses `property`: check it against a list before it goes into a query. */
export class SortOrder {
  constructor(
    readonly direction: Direction,
    readonly property: string,
    readonly ignoreCase = false,
  ) {}

  static asc(property: string): SortOrder {
    return new SortOrder('ASC', property)
  }

  static desc(property: string): SortOrder {
    return new SortOrder('DESC', property)
  }

  isAscending(): boolean {
    return this.direction === 'ASC'
  }

  isDescending(): boolean {
    return this.direction === 'DESC'
  }

  toString(): string {
    return `${this.property}: ${this.direction}${this.ignoreCase ? ', ignoring case' : ''}`
  }
}

/** The orders of a query. As a parameter's type, it reads `?sort=name,desc&sort=id`. */
export class Sort implements Iterable<SortOrder> {
  static readonly Direction = { ASC: 'ASC', DESC: 'DESC' } as const
  static readonly Order = SortOrder

  constructor(readonly orders: readonly SortOrder[] = []) {}

  /** `Sort.by('name')`, `Sort.by(Sort.Direction.DESC, 'name', 'id')` or `Sort.by(Sort.Order.desc('name'))`. */
  static by(...items: readonly (string | SortOrder)[]): Sort {
    const [first, ...rest] = items
    const isDirected = rest.length > 0 && (first === 'ASC' || first === 'DESC')
    const orderOf = (item: string | SortOrder): SortOrder =>
      typeof item === 'string' ? new SortOrder(isDirected ? first : 'ASC', item) : item
    return new Sort((isDirected ? rest : items).map(orderOf))
  }

  static unsorted(): Sort {
    return new Sort()
  }

  isSorted(): boolean {
    return this.orders.length > 0
  }

  isUnsorted(): boolean {
    return !this.isSorted()
  }

  and(other: Sort): Sort {
    return new Sort([...this, ...other])
  }

  ascending(): Sort {
    return this.directed('ASC')
  }

  descending(): Sort {
    return this.directed('DESC')
  }

  getOrderFor(property: string): SortOrder | undefined {
    return this.orders.find((order) => order.property === property)
  }

  [Symbol.iterator](): Iterator<SortOrder> {
    return this.orders.values()
  }

  toString(): string {
    return this.orders.join(',') || 'UNSORTED'
  }

  toJSON(): object {
    return { empty: this.isUnsorted(), sorted: this.isSorted(), unsorted: this.isUnsorted() }
  }

  private directed(direction: Direction): Sort {
    return new Sort(
      this.orders.map(({ property, ignoreCase }) => new SortOrder(direction, property, ignoreCase)),
    )
  }
}
