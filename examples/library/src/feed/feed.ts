import { Service } from 'fastify-spring-mapping'
import { Clock } from '../config/clock.js'

/** A message's code and arguments, so that each reader gets it in their own language. */
export interface Activity {
  code: string
  args: string[]
  at: Date
}

type Listener = (activity: Activity) => void

const REMEMBERED = 6

@Service
export class Feed {
  private readonly listeners = new Set<Listener>()
  private recent: Activity[] = []

  constructor(private readonly clock: Clock) {}

  publish(code: string, ...args: string[]): void {
    const activity = { code, args, at: this.clock.now() }
    this.recent = [...this.recent, activity].slice(-REMEMBERED)
    for (const listener of this.listeners) listener(activity)
  }

  /** Starts with what happened lately. The returned function unsubscribes. */
  subscribe(listener: Listener): () => void {
    for (const activity of this.recent) listener(activity)
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }
}
