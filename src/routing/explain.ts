import { statusOf } from '../handler/errors/unhandled.js'
import type { RequestFacts } from '../mapping/request-facts.js'
import { standingsOf, type Standing } from '../mapping/standings.js'
import type { PathMatch } from '../mapping/table.js'
import type { Endpoint } from './endpoint.js'
import type { Candidate, Explanation } from './inspector.js'
import type { Outcome } from './judge.js'

type Candidates = readonly PathMatch<Endpoint>[]

/** Describes a verdict that routing has reached. It decides nothing. */
export function explain(verdict: Outcome, onPath: Candidates, request: RequestFacts): Explanation {
  if (verdict.kind === 'preflight') {
    const reason = 'the request that the preflight announces may reach it'
    const reached = verdict.matches.map((candidate, index) =>
      describe({ candidate, result: index === 0 ? 'best' : 'outranked', reason }),
    )
    return { outcome: 'preflight', candidates: reached }
  }
  const candidates = standings(verdict, onPath, request).map(describe)
  switch (verdict.kind) {
    case 'match':
      return { outcome: 'handled', handler: String(verdict.target.method), candidates }
    case 'ambiguous':
      return { outcome: 'ambiguous', status: 500, candidates }
    case 'options':
      return { outcome: 'options', status: 200, candidates }
    case 'not found':
      return { outcome: 'refused', status: 404, candidates }
    case 'error':
      return {
        outcome: 'refused',
        status: statusOf(verdict.error) ?? 500,
        exception: verdict.error.constructor.name,
        candidates,
      }
  }
}

function standings(verdict: Outcome, onPath: Candidates, request: RequestFacts): Standing<Endpoint>[] {
  try {
    return standingsOf(onPath, request).map((standing) =>
      standing.result === 'best' && verdict.kind !== 'match'
        ? { ...standing, reason: 'it fits best, but the request itself is refused' }
        : standing,
    )
  } catch {
    // Reading a malformed query or form throws, and that error is the verdict.
    return onPath.map((candidate) => ({
      candidate,
      result: 'unmet',
      on: 'params',
      reason: "the request's parameters can't be read",
    }))
  }
}

function describe({ candidate, ...standing }: Standing<Endpoint>): Candidate {
  return { handler: String(candidate.target.method), path: candidate.patterns[0].text, ...standing }
}
