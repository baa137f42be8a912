import { randomBytes } from 'node:crypto'
import type { Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { getOrCreate, toArray } from '../../support/values.js'
import type { SessionPlan } from './access.js'
import type { Keeper } from './keeper.js'
import { MemoryStore } from './memory-store.js'
import { DEFAULTS, type SessionOptions } from './settings.js'
import { memoryShelf, ownKeeper } from './own-keeper.js'
import { StoredClasses } from './stored/classes.js'
import { hostKeeper } from './stored/host-keeper.js'
import { storeShelf } from './stored/store-shelf.js'
import { openTickets } from './tickets.js'

/** Registrations on one server get the same cookie, so they share what is behind it. */
const defaults = new WeakMap<object, { readonly store: MemoryStore; readonly secret: string }>()

export async function openKeeper(plan: SessionPlan, { scope }: Setup): Promise<Keeper> {
  const { settings } = plan
  const { store, cookie = {}, timeout = DEFAULTS.timeout, storeTimeout = DEFAULTS.storeTimeout } = settings
  if (scope.hasDecorator('decryptSession')) {
    refuse(settings, ['store', 'secret', 'cookie', 'maxSessions'], 'the host has registered @fastify/session')
    return hostKeeper(scope, new StoredClasses(plan), timeout, storeTimeout)
  }
  if (store) {
    refuse(settings, ['maxSessions'], 'a store is given')
    const shelf = storeShelf(store, new StoredClasses(plan), storeTimeout)
    return ownKeeper(await openTickets(checked(settings.secret), cookie), shelf, timeout)
  }
  const shared = getOrCreate(defaults, scope.server, () => ({
    store: new MemoryStore(settings.maxSessions ?? DEFAULTS.maxSessions),
    secret: randomBytes(32).toString('base64'),
  }))
  const tickets = await openTickets(checked(settings.secret ?? shared.secret), cookie)
  return ownKeeper(tickets, memoryShelf(shared.store), timeout)
}

function refuse(settings: SessionOptions, names: readonly (keyof SessionOptions)[], reason: string): void {
  const name = names.find((each) => settings[each] !== undefined)
  if (name === undefined) return
  throw new Problem(
    'SPRING_BAD_OPTION',
    `the option "session.${name}" has no effect, since ${reason}.`,
    'Remove it.',
  )
}

function checked(secret: SessionOptions['secret']): readonly string[] {
  const secrets = toArray(secret)
  if (secrets.length > 0 && secrets.every((each) => typeof each === 'string' && each.length >= 32))
    return secrets
  throw new Problem(
    'SPRING_BAD_OPTION',
    'the option "session.secret" is missing or too short.',
    'Give 32 random characters or more, the same to every instance.',
  )
}
