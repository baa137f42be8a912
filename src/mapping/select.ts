import { NotAcceptableApiVersionException } from '../http/index.js'
import type { Mapping } from './mapping.js'
import { matchOne, unmetParam, type Match } from './match.js'
import { methodFit } from './method-condition.js'
import { compareMatches, rank } from './rank.js'
import { explainParams, explainRefusal, type Refusal } from './refusal.js'
import type { RequestFacts } from './request-facts.js'
import type { Mapped, PathMatch } from './table.js'
import { formatVersion, matchesVersion, refusesVersion } from './version-condition.js'

export type { Match }

export interface Ambiguity<T extends Mapped> {
  readonly kind: 'ambiguous'
  readonly rivals: readonly [Match<T>, Match<T>]
}

export type Verdict<T extends Mapped> = Match<T> | Ambiguity<T> | Refusal

/** The authority on which of the mappings for a path handles a request, and on why none does. */
export function select<T extends Mapped>(
  candidates: readonly PathMatch<T>[],
  request: RequestFacts,
): Verdict<T> {
  const matches = matchAll(candidates, request)
  if (matches.length === 0)
    return explainRefusal(
      candidates.map(({ target }) => target.mapping),
      request,
    )
  const [best, second] = rank(matches, request) as [Match<T>, Match<T>?]
  if (second && compareMatches(best, second, request) === 0)
    return { kind: 'ambiguous', rivals: [best, second] }
  const { version } = request
  return version && refusesVersion(best.target.mapping.version, version)
    ? { kind: 'error', error: new NotAcceptableApiVersionException(formatVersion(version)) }
    : best
}

/** The mappings that the request which a preflight announces may reach, the best first. */
export interface Preflight<T extends Mapped> {
  readonly kind: 'preflight'
  readonly matches: readonly Match<T>[]
}

/** A preflight has the URL of the request to come, but not its headers, so conditions on those count as met. */
export function selectForPreflight<T extends Mapped>(
  candidates: readonly PathMatch<T>[],
  request: RequestFacts,
  method: string,
): Preflight<T> | Refusal {
  const byMethod = candidates.flatMap((candidate): Match<T>[] => {
    const { methods } = candidate.target.mapping
    const fit = methods.length === 0 ? 1 : methodFit(methods, method)
    return fit === 0 ? [] : [{ ...candidate, kind: 'match', methodFit: fit, consumes: [], produces: [] }]
  })
  const refusal = explainParams(
    byMethod.map(({ target }) => target.mapping),
    request,
  )
  if (refusal) return refusal
  const matches = byMethod.filter(({ target }) => matchesParamsAndVersion(target.mapping, request))
  return { kind: 'preflight', matches: rank(matches, request) }
}

function matchesParamsAndVersion(mapping: Mapping, request: RequestFacts): boolean {
  return matchesVersion(mapping.version, request.version) && !unmetParam(mapping, request)
}

/** The candidates whose conditions all hold. */
export function matchAll<T extends Mapped>(
  candidates: readonly PathMatch<T>[],
  request: RequestFacts,
): Match<T>[] {
  const matches: Match<T>[] = []
  for (const candidate of candidates) {
    const match = matchOne(candidate, request)
    if (typeof match !== 'string') matches.push(match)
  }
  return matches
}
