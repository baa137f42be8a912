import { NotAcceptableApiVersionException } from '../http/index.js'
import { compareConsumes, matchConsumes } from './consumes-condition.js'
import type { Mapping } from './mapping.js'
import type { MediaExpression } from './media-expression.js'
import { methodFit } from './method-condition.js'
import { compareNameValues, matchesHeader, matchesParam } from './name-value-condition.js'
import type { PathPattern } from './pattern.js'
import { compareProduces, matchProduces } from './produces-condition.js'
import { explainParams, explainRefusal, type Refusal } from './refusal.js'
import type { RequestFacts } from './request-facts.js'
import { compareSpecificities } from './specificity.js'
import type { Mapped, PathMatch } from './table.js'
import {
  compareVersionConditions,
  formatVersion,
  matchesVersion,
  refusesVersion,
} from './version-condition.js'

/** A mapping that takes a request, with the parts of its conditions that the request met. */
export interface Match<T extends Mapped> extends PathMatch<T> {
  readonly kind: 'match'
  readonly methodFit: number
  readonly consumes: readonly MediaExpression[]
  readonly produces: readonly MediaExpression[]
}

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

function rank<T extends Mapped>(matches: Match<T>[], request: RequestFacts): Match<T>[] {
  if (matches.length < 2) return matches
  // Once a mapping that spells the path out fits, patterns have no say.
  const rivals = matches.some(isDirect) ? matches.filter(isDirect) : matches
  return rivals.sort((a, b) => compareMatches(a, b, request))
}

function matchesParamsAndVersion(mapping: Mapping, request: RequestFacts): boolean {
  if (!matchesVersion(mapping.version, request.version)) return false
  const params = mapping.params.length > 0 ? request.params : undefined
  return !params || mapping.params.every((param) => matchesParam(param, params))
}

/** The candidates whose conditions all hold. */
export function matchAll<T extends Mapped>(
  candidates: readonly PathMatch<T>[],
  request: RequestFacts,
): Match<T>[] {
  const matches: Match<T>[] = []
  for (const { target, patterns, variables } of candidates) {
    const { mapping } = target
    const fit = methodFit(mapping.methods, request.method)
    if (fit === 0 || !mapping.headers.every((header) => matchesHeader(header, request.headers))) continue
    if (!matchesParamsAndVersion(mapping, request)) continue
    const consumes = matchConsumes(mapping.consumes, mapping.bodyRequired, request)
    const produces = consumes && matchProduces(mapping.produces, request.accept)
    if (consumes && produces)
      matches.push({ kind: 'match', target, patterns, variables, methodFit: fit, consumes, produces })
  }
  return matches
}

function isDirect({ patterns }: PathMatch<Mapped>): boolean {
  return patterns.some(({ isLiteral }) => isLiteral)
}

function compareMatches(a: Match<Mapped>, b: Match<Mapped>, request: RequestFacts): number {
  const byMethod = b.methodFit - a.methodFit
  return (
    (request.method === 'HEAD' ? byMethod : 0) ||
    comparePatterns(a.patterns, b.patterns) ||
    compareNameValues(a.target.mapping.params, b.target.mapping.params) ||
    compareNameValues(a.target.mapping.headers, b.target.mapping.headers) ||
    compareConsumes(a.consumes, b.consumes) ||
    compareProduces(a.produces, b.produces, request.accept) ||
    compareVersionConditions(a.target.mapping.version, b.target.mapping.version, request.version) ||
    byMethod
  )
}

function comparePatterns(a: readonly PathPattern[], b: readonly PathPattern[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareSpecificities(
      (a[index] as PathPattern).specificity,
      (b[index] as PathPattern).specificity,
    )
    if (order !== 0) return order
  }
  return b.length - a.length
}
