import { compareConsumes } from './consumes-condition.js'
import type { Condition, Match } from './match.js'
import { compareNameValues } from './name-value-condition.js'
import type { PathPattern } from './pattern.js'
import { compareProduces } from './produces-condition.js'
import type { RequestFacts } from './request-facts.js'
import { compareSpecificities } from './specificity.js'
import type { Mapped, PathMatch } from './table.js'
import { compareVersionConditions } from './version-condition.js'

export type Criterion = Condition | 'path'

type Compare = (a: Match<Mapped>, b: Match<Mapped>, request: RequestFacts) => number

/** The first that tells two matches apart decides. Negative when `a` is the better. */
const CRITERIA: readonly { readonly name: Criterion; readonly compare: Compare }[] = [
  { name: 'method', compare: (a, b, { method }) => (method === 'HEAD' ? b.methodFit - a.methodFit : 0) },
  { name: 'path', compare: (a, b) => comparePatterns(a.patterns, b.patterns) },
  { name: 'params', compare: (a, b) => compareNameValues(a.target.mapping.params, b.target.mapping.params) },
  {
    name: 'headers',
    compare: (a, b) => compareNameValues(a.target.mapping.headers, b.target.mapping.headers),
  },
  { name: 'consumes', compare: (a, b) => compareConsumes(a.consumes, b.consumes) },
  { name: 'produces', compare: (a, b, request) => compareProduces(a.produces, b.produces, request.accept) },
  {
    name: 'version',
    compare: (a, b, { version }) =>
      compareVersionConditions(a.target.mapping.version, b.target.mapping.version, version),
  },
  { name: 'method', compare: (a, b) => b.methodFit - a.methodFit },
]

/** The matches that are in the running, the best first. */
export function rank<T extends Mapped>(matches: Match<T>[], request: RequestFacts): Match<T>[] {
  if (matches.length < 2) return matches
  // Once a mapping that spells the path out fits, patterns have no say.
  const rivals = matches.some(isDirect) ? matches.filter(isDirect) : matches
  return rivals.sort((a, b) => compareMatches(a, b, request))
}

export function compareMatches(a: Match<Mapped>, b: Match<Mapped>, request: RequestFacts): number {
  for (const { compare } of CRITERIA) {
    const order = compare(a, b, request)
    if (order !== 0) return order
  }
  return 0
}

/** `undefined` for a tie. */
export function decidingCriterion(
  a: Match<Mapped>,
  b: Match<Mapped>,
  request: RequestFacts,
): Criterion | undefined {
  return CRITERIA.find(({ compare }) => compare(a, b, request) !== 0)?.name
}

function isDirect({ patterns }: PathMatch<Mapped>): boolean {
  return patterns.some(({ isLiteral }) => isLiteral)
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
