import { isDeepStrictEqual } from 'node:util'
import type { Incoming } from '../handler/incoming.js'
import { steerAccept } from '../handler/responses/requested-types.js'
import { ResponseStatusException } from '../http/index.js'
import { matchAll } from '../mapping/select.js'
import type { PathMatch } from '../mapping/table.js'
import type { Endpoint } from './endpoint.js'
import { judge, type Outcome } from './judge.js'
import { planPreflight } from './preflight.js'

/** What the router is to do with one request. */
export interface Decision {
  readonly candidates: readonly PathMatch<Endpoint>[]
  /** Absent while an unread form may still change it. */
  readonly verdict: Outcome | undefined
  /** The constraint values of the routes that may take the request. */
  readonly labels: readonly string[]
  /** The URL to put back once the router has been led to the catch-all route with another. */
  readonly restoreUrl?: string
}

export function decide(candidates: readonly PathMatch<Endpoint>[], incoming: Incoming): Decision {
  if (candidates[0]) incoming.limitTo(candidates[0].target.registration.limits)
  steerAccept(candidates[0]?.target.registration.scope, incoming)
  const catchAll = candidates[0]?.target.registration.labels ?? []
  // This comes first because it reads the version, which narrows the matches.
  const verdict = judge(candidates, incoming)
  const matches =
    incoming.contentType !== undefined && awaitsForm(candidates, incoming)
      ? matchAll(candidates, incoming)
      : undefined
  // With no match, the form still has a say in why.
  if (matches && (matches.length === 0 || matches.some(hasParams))) {
    const [first, ...others] = matches
    // Siblings on one pattern share a route. Any others must not meet each other's hooks.
    const shared =
      first &&
      others.every(
        ({ target, patterns }) =>
          patterns[0].text === first.patterns[0].text && haveSameHooks(target, first.target),
      )
    return { candidates, verdict: undefined, labels: shared ? first.target.labels : catchAll }
  }
  if (verdict.kind === 'preflight')
    return { candidates, verdict, labels: planPreflight(verdict, candidates, incoming).labels }
  if (verdict.kind === 'not found') return { candidates, verdict, labels: [] }
  const winner =
    verdict.kind === 'match' ? verdict : verdict.kind === 'ambiguous' ? verdict.rivals[0] : undefined
  return { candidates, verdict, labels: winner ? winner.target.labels : catchAll }
}

function awaitsForm(candidates: readonly PathMatch<Endpoint>[], incoming: Incoming): boolean {
  return incoming.awaitsForm && candidates.some(hasParams)
}

function hasParams({ target }: PathMatch<Endpoint>): boolean {
  return target.mapping.params.length > 0
}

export function haveSameHooks(a: Endpoint, b: Endpoint): boolean {
  return a.registration === b.registration && isDeepStrictEqual(a.routeOptions, b.routeOptions)
}

/** Refuses a request before any handler is chosen. */
export function refusal(
  candidates: readonly PathMatch<Endpoint>[],
  status: number,
  reason: string,
): Decision {
  const labels = candidates[0]?.target.registration.labels ?? []
  return {
    candidates,
    labels,
    verdict: { kind: 'error', error: new ResponseStatusException(status, reason) },
  }
}
