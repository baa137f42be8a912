import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { RequestState } from '../../handler/request-state.js'
import type { Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { andThen, getOrCreate, toError, type Class, type MaybePromise } from '../../support/values.js'
import type { HttpSession } from './http-session.js'
import type { Entry, Keeper } from './keeper.js'
import type { SessionOptions } from './settings.js'
import { RequestSession } from './request-session.js'

/** How instances of a class are stored and come back. */
export interface Revival {
  /** What it is stored by. The class's own name by default. */
  readonly name?: string
  /** Makes the instance that the stored properties are put on. */
  readonly create?: () => object
  /** True for a property that is not stored, such as an injected one. */
  readonly omit?: (key: string, value: unknown) => boolean
}

/** What start-up learns of one registration's sessions. */
export interface SessionPlan {
  settings: SessionOptions
  isUsed: boolean
  readonly classes: Map<Class, Revival>
  /** The types of parameters, whose classes can be stored too. */
  readonly types: unknown[]
}

interface Visit {
  /** Settles once the store has been asked. A failure stays, so that it is asked only once. */
  loading: Promise<void> | undefined
  current: RequestSession | undefined
  /** Those that were invalidated, then the current one. */
  readonly entries: Entry[]
  hasFailed: boolean
}

type HasRequest = { readonly request: FastifyRequest }

const KEEPER = Symbol('sessions')
const plans = new WeakMap<FastifyInstance, SessionPlan>()
const visits = new RequestState<Visit>()

/** Set on a raw request, it gives that request's session, and no store or cookie is involved. */
export const suppliedSession = new RequestState<(create: boolean) => HttpSession | undefined>()

export function planOf({ scope }: Setup): SessionPlan {
  return getOrCreate(plans, scope, () => ({ settings: {}, isUsed: false, classes: new Map(), types: [] }))
}

/** Called at start-up by whatever needs sessions. */
export function useSessions(setup: Setup): void {
  const plan = planOf(setup)
  if (plan.isUsed) return
  plan.isUsed = true
  setup.defer(async () => {
    const { openKeeper } = await import('./open.js')
    setup.scope.decorate(KEEPER, await openKeeper(plan, setup))
    setup.scope.addHook('onSend', (request, reply, payload, done) => {
      const pending = commitSession({ request, reply })
      if (!pending) return done(null, payload)
      pending.then(
        () => done(null, payload),
        (error: unknown) => {
          ;(payload as { destroy?: () => void } | undefined)?.destroy?.()
          // The response that was ready claims a success, so its status and target must go.
          void reply.code(500).removeHeader('location').removeHeader('content-length')
          done(toError(error))
        },
      )
    })
  })
}

/** Called at start-up: lets instances of `type` come back from a store as instances. */
export function registerSessionClass(setup: Setup, type: Class, revival: Revival = {}): void {
  const { classes } = planOf(setup)
  classes.set(type, { ...classes.get(type), ...revival })
}

/** The request's session, loaded on the first call. Without a cookie, the store is not asked. */
export function sessionOf(exchange: HasRequest, create: true): MaybePromise<HttpSession>
export function sessionOf(exchange: HasRequest, create: boolean): MaybePromise<HttpSession | undefined>
export function sessionOf(exchange: HasRequest, create: boolean): MaybePromise<HttpSession | undefined> {
  const { request } = exchange
  const supplied = suppliedSession.get(request.raw)
  if (supplied) return supplied(create)
  const visit = visits.get(request.raw) ?? beginVisit(request)
  return andThen(visit.loading, () => loadedSession(exchange, create))
}

/** As `sessionOf`, but at once. It throws unless an earlier `sessionOf` of this request has finished. */
export function loadedSession(exchange: HasRequest, create: true): HttpSession
export function loadedSession(exchange: HasRequest, create?: boolean): HttpSession | undefined
export function loadedSession({ request }: HasRequest, create = false): HttpSession | undefined {
  const supplied = suppliedSession.get(request.raw)
  if (supplied) return supplied(create)
  const visit = visits.get(request.raw)
  if (!visit || visit.loading) throw new Error('The session of this request has not been loaded')
  if (visit.current?.isValid) return visit.current
  return create ? enter(visit, keeperOf(request).create(request), true) : undefined
}

/** Saves the session and sets its cookie. Only a response that goes round `reply.send` has to call this. */
export function commitSession({
  request,
  reply,
}: HasRequest & { readonly reply: FastifyReply }): Promise<void> | undefined {
  const visit = visits.get(request.raw)
  if (!visit || visit.entries.length === 0 || visit.hasFailed) return undefined
  return (async () => {
    try {
      for (const entry of visit.entries) await entry.commit(reply)
    } catch (error) {
      // The error's own response passes here too.
      visit.hasFailed = true
      throw error
    }
  })()
}

function beginVisit(request: FastifyRequest): Visit {
  const visit: Visit = { loading: undefined, current: undefined, entries: [], hasFailed: false }
  const loading = andThen(keeperOf(request).load(request), (entry) => {
    visit.loading = undefined
    if (entry) enter(visit, entry, false)
  })
  if (loading) visit.loading = loading
  return visits.set(request.raw, visit)
}

function enter(visit: Visit, entry: Entry, isNew: boolean): HttpSession {
  visit.entries.push(entry)
  return (visit.current = new RequestSession(entry, isNew))
}

function keeperOf({ server }: FastifyRequest): Keeper {
  const keeper = (server as { [KEEPER]?: Keeper })[KEEPER]
  if (keeper) return keeper
  throw new Problem(
    'SPRING_NO_SESSIONS',
    'a session was asked for on a route whose registration declares no use of sessions.',
    'Give the plugin the option session: {}, and ask on one of its routes.',
  )
}
