import { randomUUID } from 'node:crypto'
import type { Exchange } from '../../handler/exchange.js'
import { Recording } from '../../handler/probe.js'
import { RequestState } from '../../handler/request-state.js'
import type { Setup } from '../../handler/setup.js'
import { andThen, type MaybePromise } from '../../support/values.js'
import { sessionOf, useSessions } from './access.js'
import { isFor, targetOf, type Target } from './flash-target.js'
import type { HttpSession } from './http-session.js'
import { FLASH_PREFIX, RequestSession } from './request-session.js'

export type FlashAttributes = ReadonlyMap<string, unknown>

interface Flash extends Target {
  readonly expires: number
  readonly attributes: FlashAttributes
}

const LIFETIME = 180_000
const MOST_WAITING = 20
const NONE: FlashAttributes = new Map()

/** What this request received. Set on a raw request, it takes the place of the session's. */
export const incomingFlash = new RequestState<FlashAttributes>()
/** What this request left for the next. */
export const outgoingFlash = new Recording<FlashAttributes>()

/** Called at start-up by whatever saves or takes flash attributes. */
export function useFlash(setup: Setup): void {
  useSessions(setup)
}

/** Keeps `attributes` for the next request to `location`. With none, no session is started. */
export function saveFlash(
  exchange: Exchange,
  attributes: Iterable<readonly [string, unknown]>,
  location: string,
): MaybePromise<void> {
  const kept = new Map(attributes)
  if (kept.size === 0) return undefined
  outgoingFlash.set(exchange.request.raw, kept)
  return andThen(sessionOf(exchange, true), (session) => {
    for (const [name] of waitingIn(session).slice(0, 1 - MOST_WAITING)) session.removeAttribute(name)
    const target = targetOf(location, exchange.incoming.originalPath)
    const flash: Flash = { ...target, expires: Date.now() + LIFETIME, attributes: kept }
    session.setAttribute(FLASH_PREFIX + randomUUID(), flash)
  })
}

/** Removes this request's flash attributes from the session. Later calls, after a forward too, give the same. */
export function takeFlash(exchange: Exchange): MaybePromise<FlashAttributes> {
  const { raw, log } = exchange.request
  const known = incomingFlash.get(raw)
  if (known) return known
  const session = sessionOf(exchange, false)
  if (!(session instanceof Promise)) return take(session, exchange)
  return session.then(
    (loaded) => take(loaded, exchange),
    (error: unknown) => {
      // Every page looks for flash attributes, and is of use without them.
      log.warn({ err: error }, 'Flash attributes could not be read')
      return incomingFlash.set(raw, NONE)
    },
  )
}

function take(session: HttpSession | undefined, { request: { raw }, incoming }: Exchange): FlashAttributes {
  if (!session) return NONE
  const url = incoming.raw.originalUrl ?? (raw.url as string)
  const [best] = waitingIn(session)
    .filter(([, flash]) => isFor(flash, url))
    .sort(([, a], [, b]) => new Map(b.params).size - new Map(a.params).size)
  if (best) session.removeAttribute(best[0])
  return incomingFlash.set(raw, best?.[1].attributes ?? NONE)
}

/** Oldest first. Those that have expired are removed. */
function waitingIn(session: HttpSession): [name: string, flash: Flash][] {
  const names = session instanceof RequestSession ? session.allNames : session.attributeNames
  const waiting: [string, Flash][] = []
  for (const name of names.filter((each) => each.startsWith(FLASH_PREFIX))) {
    const flash = session.getAttribute<Flash>(name) as Flash
    if (flash.expires > Date.now()) waiting.push([name, flash])
    else session.removeAttribute(name)
  }
  return waiting
}
