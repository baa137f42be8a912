/**
 * How often a request is expected.
 * @example server.expect(ExpectedCount.times(3), requestTo('/pets'))
 */
export class ExpectedCount {
  private constructor(
    readonly minCount: number,
    readonly maxCount: number,
  ) {}

  static once(this: void): ExpectedCount {
    return ExpectedCount.times(1)
  }

  static twice(this: void): ExpectedCount {
    return ExpectedCount.times(2)
  }

  static never(this: void): ExpectedCount {
    return ExpectedCount.times(0)
  }

  /** At least once. */
  static manyTimes(this: void): ExpectedCount {
    return ExpectedCount.min(1)
  }

  static times(this: void, count: number): ExpectedCount {
    return ExpectedCount.between(count, count)
  }

  static min(this: void, count: number): ExpectedCount {
    return ExpectedCount.between(count, Infinity)
  }

  /** From once to `count` times. */
  static max(this: void, count: number): ExpectedCount {
    return ExpectedCount.between(1, count)
  }

  static between(this: void, min: number, max: number): ExpectedCount {
    if (!(Number.isInteger(min) && min >= 0 && max >= min && (Number.isInteger(max) || max === Infinity)))
      throw new RangeError(`A count needs whole numbers with 0 <= min <= max, got ${min} and ${max}`)
    return new ExpectedCount(min, max)
  }
}
