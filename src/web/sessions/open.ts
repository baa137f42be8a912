import { randomBytes } from 'node:crypto'
import type { Setup } from '../../handler/setup.js'
import { getOrCreate, toArray } from '../../support/values.js'
import type { SessionPlan } from './access.js'
import type { Keeper } from './keeper.js'
import { MemoryStore } from './memory-store.js'
import { DEFAULTS } from './options.js'
import { memoryShelf, ownKeeper } from './own-keeper.js'
import { openTickets } from './tickets.js'

/** Registrations on one server get the same cookie, so they share what is behind it. */
const defaults = new WeakMap<object, { readonly store: MemoryStore; readonly secret: string }>()

export async function openKeeper({ settings }: SessionPlan, { scope }: Setup): Promise<Keeper> {
  const { cookie = {}, timeout = DEFAULTS.timeout, maxSessions = DEFAULTS.maxSessions } = settings
  const shared = getOrCreate(defaults, scope.server, () => ({
    store: new MemoryStore(maxSessions),
    secret: randomBytes(32).toString('base64'),
  }))
  const tickets = await openTickets(toArray(settings.secret ?? shared.secret), cookie)
  return ownKeeper(tickets, memoryShelf(shared.store), timeout)
}
