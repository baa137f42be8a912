import type { FastifyBaseLogger } from 'fastify'
import { andThen, type MaybePromise } from '../../support/values.js'
import { newData, type Entry, type Keeper, type SessionData } from './keeper.js'
import type { MemoryStore } from './memory-store.js'
import type { Ticket, Tickets } from './tickets.js'

/** Sessions by id. */
export interface Shelf {
  find(id: string, log: FastifyBaseLogger): MaybePromise<SessionData | undefined>
  /** Keeps `data` under `id`. It was last kept under `from`, if ever. False when it has ended in the meantime. */
  keep(data: SessionData, id: string, from: string | undefined, log: FastifyBaseLogger): MaybePromise<boolean>
  remove(id: string): MaybePromise<unknown>
}

export function memoryShelf(store: MemoryStore): Shelf {
  return {
    find: (id) => store.get(id),
    keep(data, id, from) {
      if (id === from) return true
      if (from !== undefined && !store.delete(from)) return false
      store.add(id, data)
      return true
    },
    remove: (id) => store.delete(id),
  }
}

/** Sessions under a cookie of this plugin's own. */
export function ownKeeper(tickets: Tickets, shelf: Shelf, timeout: number): Keeper {
  function entryOf(data: SessionData, foundAt?: string): Entry {
    let storedAt = foundAt
    let unsent: Ticket | undefined = foundAt === undefined ? tickets.issue() : undefined
    let id = foundAt ?? (unsent as Ticket).sessionId
    let hasEnded = false
    return {
      data,
      get id() {
        return id
      },
      changeId() {
        unsent = tickets.issue()
        id = unsent.sessionId
      },
      invalidate() {
        hasEnded = true
      },
      async commit(reply) {
        if (hasEnded) {
          if (storedAt !== undefined) await shelf.remove(storedAt)
          storedAt = undefined
        } else if (await shelf.keep(data, id, storedAt, reply.log)) {
          storedAt = id
          if (unsent) tickets.send(unsent, reply)
          unsent = undefined
        }
      },
    }
  }

  return {
    load(request) {
      const id = tickets.read(request)
      return id === undefined ? id : andThen(shelf.find(id, request.log), (data) => data && entryOf(data, id))
    },
    create: () => entryOf(newData(timeout)),
  }
}
