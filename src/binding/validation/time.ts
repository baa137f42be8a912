interface Moment {
  readonly constructor: { now?(): unknown; compare?(a: unknown, b: unknown): number }
  readonly epochMilliseconds?: number
  toEpochMilli?(): number
  toInstant?(): Moment
  compareTo?(other: unknown): number
}

/** Below zero for the past, above for the future, and `NaN` for what is no time. Local values use the server's zone. */
export function compareWithNow(value: unknown): number {
  if (value instanceof Date) return value.getTime() - Date.now()
  const moment = value as Moment
  const epoch = moment.epochMilliseconds ?? (moment.toInstant?.() ?? moment).toEpochMilli?.()
  if (typeof epoch === 'number') return epoch - Date.now()
  const type = moment.constructor as Moment['constructor'] | undefined
  if (typeof type !== 'function') return NaN
  const { constructor } = moment
  if (constructor.now && moment.compareTo) return moment.compareTo(constructor.now())
  // Temporal's plain types take the fields that they need from a bag.
  return constructor.compare?.(value, localFields(new Date())) ?? NaN
}

function localFields(now: Date): object {
  return {
    year: now.getFullYear(),
    month: now.getMonth() + 1,
    day: now.getDate(),
    hour: now.getHours(),
    minute: now.getMinutes(),
    second: now.getSeconds(),
    millisecond: now.getMilliseconds(),
  }
}

export function isTimeClass(type: object): boolean {
  return type === Date || 'now' in type || 'compare' in type
}
