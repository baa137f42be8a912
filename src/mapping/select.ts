import { compareConsumes, matchConsumes } from './consumes-condition.js'
import type { MediaExpression } from './media-expression.js'
import { methodFit } from './method-condition.js'
import { compareNameValues, matchesHeader, matchesParam } from './name-value-condition.js'
import type { PathPattern } from './pattern.js'
import { compareProduces, matchProduces } from './produces-condition.js'
import { explainRefusal, type Refusal } from './refusal.js'
import type { RequestFacts } from './request-facts.js'
import { compareSpecificities } from './specificity.js'
import type { Mapped, PathMatch } from './table.js'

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
  let matches = matchAll(candidates, request)
  if (matches.length === 0)
    return explainRefusal(
      candidates.map(({ target }) => target.mapping),
      request,
    )
  if (matches.length === 1) return matches[0] as Match<T>
  // Once a mapping that spells the path out fits, patterns have no say.
  if (matches.some(isDirect)) matches = matches.filter(isDirect)
  const [best, second] = matches.sort((a, b) => compareMatches(a, b, request)) as [Match<T>, Match<T>?]
  return second && compareMatches(best, second, request) === 0
    ? { kind: 'ambiguous', rivals: [best, second] }
    : best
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
    const params = mapping.params.length > 0 ? request.params : undefined
    if (params && !mapping.params.every((param) => matchesParam(param, params))) continue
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
