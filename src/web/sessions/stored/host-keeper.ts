import type { FastifyInstance, FastifyRequest } from 'fastify'
import { RequestState } from '../../../handler/request-state.js'
import { Problem } from '../../../support/problem.js'
import { newData, type Entry, type Keeper, type SessionData } from '../keeper.js'
import { sessionFor } from '../tickets.js'
import { allowingAbsence, callStore } from './call-store.js'
import type { StoredClasses } from './classes.js'
import { merge, pack, parse, print, unpack, type Envelope } from './envelope.js'

/** The host's `request.session`. Its enumerable properties are what the host stores. */
type HostSession = Record<string, unknown> & { readonly sessionId: string }

/** The Fastify request that has the session now: a forward makes another. */
const holders = new RequestState<FastifyRequest>()

/** Makes the session follow its attributes again, after a commit that came before a forward. */
const resumers = new RequestState<() => void>()

const holderOf = ({ raw }: FastifyRequest) => holders.get(raw) as FastifyRequest
const sessionIn = (request: FastifyRequest) => request.session as unknown as HostSession | null
const isHosts = (session: HostSession, name: string): boolean =>
  Object.hasOwn(session, name) && name !== 'cookie' && name !== 'spring'

/** Sessions inside those of the host's `@fastify/session`, which loads and saves them and sets the cookie. */
export function hostKeeper(
  scope: FastifyInstance,
  classes: StoredClasses,
  timeout: number,
  storeTimeout: number,
): Keeper {
  scope.addHook('onRequest', (request, _, done) => {
    const earlier = holders.get(request.raw)
    if (earlier) holders.set(request.raw, request).session = earlier.session
    resumers.get(request.raw)?.()
    done()
  })

  function entryOf(request: FastifyRequest, first: HostSession, stored: Envelope | undefined): Entry {
    let session = first
    let failure: unknown
    let hasEnded = false
    const abandoned: string[] = []
    const own = stored ? unpack(stored, classes, request.log) : newData(timeout)
    const before = pack(own, classes)
    const data: SessionData = { ...own, attributes: new SharedAttributes(own.attributes, () => session) }

    // The host saves before `commit` runs, so what it reads is worked out as it reads.
    function text(): string {
      try {
        const attributes = new Map([...data.attributes].filter(([name]) => !isHosts(session, name)))
        return print(merge(stored ?? before, before, pack({ ...data, attributes }, classes)))
      } catch (error) {
        failure = error
        return print(stored ?? before)
      }
    }
    const attach = () =>
      Object.defineProperty(session, 'spring', { get: text, enumerable: true, configurable: true })
    function renew(): HostSession {
      abandoned.push(session.sessionId)
      return sessionFor<HostSession>(scope, '', holderOf(request))
    }

    attach()
    resumers.set(request.raw, attach)
    return {
      data,
      get id() {
        return session.sessionId
      },
      changeId() {
        const kept = Object.keys(session).filter((name) => isHosts(session, name))
        session = Object.assign(renew(), Object.fromEntries(kept.map((name) => [name, session[name]])))
        attach()
      },
      invalidate() {
        hasEnded = true
        renew()
      },
      async commit() {
        // A store in memory holds this very object, which must let go of the request.
        if (!hasEnded) Object.defineProperty(session, 'spring', { value: text(), writable: true })
        for (const id of abandoned.splice(0))
          await callStore(storeTimeout, (done) => request.sessionStore.destroy(id, allowingAbsence(done)))
        if (failure) throw failure
      },
    }
  }

  return {
    load(request) {
      const session = sessionIn(holders.set(request.raw, request))
      if (!session?.sessionId) return undefined
      const stored = parse(session.spring, request.log)
      const exists = stored !== undefined || Object.keys(session).some((name) => isHosts(session, name))
      return exists ? entryOf(request, session, stored) : undefined
    },
    create(request) {
      const session = sessionIn(holderOf(request)) ?? sessionFor<HostSession>(scope, '', holderOf(request))
      if (session.sessionId) return entryOf(request, session, undefined)
      const description = "the host's session plugin gave this request no session."
      throw new Problem(
        'SPRING_NO_SESSIONS',
        description,
        "Widen that plugin's cookie.path to cover the route.",
      )
    },
  }
}

/** Holds the host's own properties too, and writes changes to those back. */
class SharedAttributes extends Map<string, unknown> {
  readonly #session: () => HostSession

  constructor(attributes: Map<string, unknown>, session: () => HostSession) {
    super()
    this.#session = session
    for (const [name, value] of attributes) super.set(name, value)
    for (const name of Object.keys(session())) if (isHosts(session(), name)) super.set(name, session()[name])
  }

  override set(name: string, value: unknown): this {
    if (isHosts(this.#session(), name)) this.#session()[name] = value
    return super.set(name, value)
  }

  override delete(name: string): boolean {
    if (isHosts(this.#session(), name)) delete this.#session()[name]
    return super.delete(name)
  }
}
