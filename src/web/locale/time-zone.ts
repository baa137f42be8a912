const OFFSET = /^(?:GMT|UTC)?([+-])([01]?\d)(?::?([0-5]\d))?$/

let system: TimeZone | undefined

/**
 * A time zone. As a parameter, the one that the `LocaleResolver` keeps for the client, or else the server's.
 * @example @GetMapping('/now') now(zone: TimeZone) { return new Date().toLocaleString('en', { timeZone: zone.id }) }
 */
export class TimeZone {
  /** `Europe/Paris`, `UTC` or `GMT+02:00`. */
  readonly id: string

  /** Throws a `RangeError` unless `id` names a zone or an offset. */
  constructor(id: string) {
    const [, sign, hours = '', minutes = '00'] = OFFSET.exec(id) ?? []
    if (sign && Number(hours) * 60 + Number(minutes) <= 18 * 60)
      this.id = `GMT${sign}${hours.padStart(2, '0')}:${minutes}`
    else {
      const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: id }).resolvedOptions()
      // Intl swaps some current names for older ones.
      this.id = timeZone.toLowerCase() === id.toLowerCase() ? timeZone : id
    }
    Object.freeze(this)
  }

  static of(id: string): TimeZone {
    return new TimeZone(id)
  }

  /** The zone of the process, which Node takes from `TZ`. */
  static getDefault(): TimeZone {
    return (system ??= new TimeZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC'))
  }

  toString(): string {
    return this.id
  }

  toJSON(): string {
    return this.id
  }
}

export function toTimeZone(zone: TimeZone | string): TimeZone {
  return typeof zone === 'string' ? new TimeZone(zone) : zone
}
