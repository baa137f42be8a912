export abstract class Clock {
  abstract now(): Date
}

/** The local date as SQLite keeps it, such as 2026-01-31. */
export function isoDate(clock: Clock, plusDays = 0): string {
  const now = clock.now()
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + plusDays))
    .toISOString()
    .slice(0, 10)
}
