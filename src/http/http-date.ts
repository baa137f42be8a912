// `Date.parse` alone would take "1" for a date, so the shape is checked first.
const ZONED = /^[a-z]{3,9}, \d\d?[ -][a-z]{3}[ -]\d{2,4} \d\d:\d\d:\d\d (?:[a-z]{3}|[+-]\d{4})$/i
const ASCTIME = /^[a-z]{3} [a-z]{3} {1,2}\d\d? \d\d:\d\d:\d\d \d{4}$/i

/** Milliseconds since the epoch, from any of HTTP's three date formats. */
export function parseHttpDate(header: string | undefined): number | undefined {
  // Old browsers append "; length=123".
  const text = header?.split(';', 1)[0]?.trim() ?? ''
  const time = ZONED.test(text) ? Date.parse(text) : ASCTIME.test(text) ? Date.parse(`${text} GMT`) : NaN
  return Number.isNaN(time) ? undefined : time
}

export function formatHttpDate(time: Date | number): string {
  const date = new Date(time)
  if (Number.isNaN(date.getTime())) {
    throw new RangeError(`Expected a valid Date or milliseconds since the epoch, got ${String(time)}`)
  }
  return date.toUTCString()
}
