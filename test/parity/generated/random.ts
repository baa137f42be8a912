/** Seeded choices that come out the same on every machine and version of Node. */
export class Random {
  #state: number

  constructor(seed: number) {
    this.#state = seed >>> 0
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0
    // Scaling reads the high bits, which are the random ones in a linear congruential generator.
    return low + Math.floor((this.#state / 2 ** 32) * (high - low + 1))
  }

  percent(chance: number): boolean {
    return this.between(1, 100) <= chance
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!
  }

  /** From one to `most` different items. */
  some<T>(items: readonly T[], most: number): T[] {
    return [...new Set(this.times(1, most, () => this.pick(items)))]
  }

  times<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index))
  }
}
