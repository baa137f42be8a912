import type { FastifyBaseLogger } from 'fastify'
import type { SessionData } from '../keeper.js'
import type { SessionStore } from '../settings.js'
import type { Shelf } from '../own-keeper.js'
import { allowingAbsence, callStore } from './call-store.js'
import type { StoredClasses } from './classes.js'
import { expiryOf, merge, pack, parse, print, slackOf, unpack, type Envelope } from './envelope.js'

/** Sessions in a store that other processes use too. */
export function storeShelf(store: SessionStore, classes: StoredClasses, timeout: number): Shelf {
  /** Each request's session as it was last read or written. */
  const snapshots = new WeakMap<SessionData, Envelope>()

  async function get(id: string, log: FastifyBaseLogger): Promise<Envelope | undefined> {
    const record = await callStore(timeout, (done) => store.get(id, allowingAbsence(done)))
    return parse((record as { spring?: unknown } | null | undefined)?.spring, log)
  }

  function set(id: string, envelope: Envelope): Promise<unknown> {
    // Stores read a record's lifetime from its `cookie`, some from one property and some from another.
    const expires = new Date(expiryOf(envelope))
    const maxAge = expires.getTime() - Date.now()
    const record = { cookie: { expires, maxAge, originalMaxAge: maxAge }, spring: print(envelope) }
    return callStore(timeout, (done) => store.set(id, record, done))
  }

  const remove = (id: string) => callStore(timeout, (done) => store.destroy(id, allowingAbsence(done)))

  /** Reads again first, so that a slow request neither undoes a logout nor drops another's attributes. */
  async function update(id: string, from: string, before: Envelope, after: Envelope, log: FastifyBaseLogger) {
    const stored = await get(from, log)
    if (!stored) return false
    await set(id, merge(stored, before, after))
    if (id !== from) await remove(from)
    return true
  }

  return {
    remove,
    async find(id, log) {
      const envelope = await get(id, log)
      if (!envelope) return undefined
      const data = unpack(envelope, classes, log)
      const readable = [...envelope.attributes].filter(([name]) => data.attributes.has(name))
      snapshots.set(data, { ...envelope, attributes: new Map(readable) })
      return data
    },
    async keep(data, id, from, log) {
      const before = snapshots.get(data)
      const after = pack(data, classes)
      let isKept = true
      if (!before || from === undefined) await set(id, after)
      else if (id !== from || print({ ...before, accessed: after.accessed }) !== print(after))
        isKept = await update(id, from, before, after, log)
      else if (after.accessed - before.accessed < slackOf(data)) return true
      else
        await update(id, from, before, after, log).catch((error: unknown) =>
          log.warn({ err: error }, 'A session could not be prolonged'),
        )
      snapshots.set(data, after)
      return isKept
    },
  }
}
