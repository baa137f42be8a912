import type { SessionData } from './keeper.js'

/** The default store. It holds the objects themselves, and sweeps as it is used, so it needs no timer. */
export class MemoryStore {
  /** Sessions whose cookie has never come back. A client that keeps no cookies displaces only these. */
  readonly #unclaimed = new Map<string, SessionData>()
  /** The least recently used first. */
  readonly #claimed = new Map<string, SessionData>()

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.#unclaimed.size + this.#claimed.size
  }

  get(id: string): SessionData | undefined {
    this.#sweep()
    const data = this.#claimed.get(id) ?? this.#unclaimed.get(id)
    this.delete(id)
    if (!data || hasExpired(data)) return undefined
    this.#claimed.set(id, data)
    return data
  }

  add(id: string, data: SessionData): void {
    this.#sweep()
    if (this.size >= this.capacity) {
      const sessions = this.#unclaimed.size > this.capacity / 10 ? this.#unclaimed : this.#claimed
      sessions.delete(sessions.keys().next().value as string)
    }
    this.#unclaimed.set(id, data)
  }

  delete(id: string): boolean {
    return this.#claimed.delete(id) || this.#unclaimed.delete(id)
  }

  #sweep(): void {
    for (const sessions of [this.#unclaimed, this.#claimed]) {
      for (const [id, data] of sessions) {
        if (!hasExpired(data)) break
        sessions.delete(id)
      }
    }
  }
}

function hasExpired({ accessed, timeout }: SessionData): boolean {
  return Date.now() >= accessed + timeout
}
