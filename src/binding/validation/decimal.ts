/** The number `sign × 0.digits × 10^point`, with no zero at either end of `digits`. */
export interface Decimal {
  readonly sign: number
  readonly digits: string
  readonly point: number
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/

export function toDecimal(value: unknown): Decimal | undefined {
  const match = typeof value === 'object' ? null : DECIMAL.exec(String(value as string))
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', exponent = 0] = match
  const all = whole + fraction
  const start = all.search(/[1-9]/)
  if (start === -1) return { sign: 0, digits: '', point: 1 }
  let end = all.length
  while (all[end - 1] === '0') end--
  return {
    sign: sign === '-' ? -1 : 1,
    digits: all.slice(start, end),
    point: whole.length - start + Number(exponent),
  }
}

/** Compares values with `bound` exactly: below, at or above zero, and `NaN` for what is no number. */
export function comparing(bound: number | bigint | string): (value: unknown) => number {
  const limit = toDecimal(bound)
  if (!limit) throw new RangeError(`${bound} is not a number`)
  const near = Number(bound)
  return (value) => {
    if (typeof value === 'number') return value - near
    const own = toDecimal(value)
    if (!own) return NaN
    if (own.sign !== limit.sign) return own.sign - limit.sign
    return (
      own.sign *
      (own.point - limit.point || (own.digits === limit.digits ? 0 : own.digits < limit.digits ? -1 : 1))
    )
  }
}
