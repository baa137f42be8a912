import type { Mapping } from './mapping.js'
import { matchOne, unmetHeader, unmetParam, type Condition, type Match } from './match.js'
import { formatMediaExpression } from './media-expression.js'
import type { NameValue } from './name-value-condition.js'
import { acceptedTypes } from './produces-condition.js'
import { decidingCriterion, rank, type Criterion } from './rank.js'
import type { Params, RequestFacts } from './request-facts.js'
import type { Mapped, PathMatch } from './table.js'
import { formatVersion, refusesVersion } from './version-condition.js'

/** How one mapping on a request's path fared. */
export interface Standing<T extends Mapped> {
  readonly candidate: PathMatch<T>
  readonly result: 'best' | 'tied' | 'outranked' | 'unmet'
  /** What outranked it, or what the request didn't meet. */
  readonly on?: Criterion
  /** Never holds the value of a header, a parameter or a variable, sent or declared: any may be a credential. */
  readonly reason: string
}

/** Puts the steps of `select` into words, the best mapping first. */
export function standingsOf<T extends Mapped>(
  candidates: readonly PathMatch<T>[],
  request: RequestFacts,
): Standing<T>[] {
  const matches: Match<T>[] = []
  const unmet: Standing<T>[] = []
  for (const candidate of candidates) {
    const match = matchOne(candidate, request)
    if (typeof match !== 'string') matches.push(match)
    else
      unmet.push({
        candidate,
        result: 'unmet',
        on: match,
        reason: whyUnmet(match, candidate.target.mapping, request),
      })
  }
  const ranked = rank(matches, request)
  const [best] = ranked
  if (best === undefined) return unmet
  const behind = ranked.slice(1).map((candidate): Standing<T> => {
    const on = decidingCriterion(best, candidate, request)
    return on
      ? { candidate, result: 'outranked', on, reason: whyOutranked(on, best, candidate, request) }
      : tied(candidate)
  })
  const passedOver = matches
    .filter((match) => !ranked.includes(match))
    .map((candidate): Standing<T> => ({
      candidate,
      result: 'outranked',
      on: 'path',
      reason: 'the best mapping spells the path out',
    }))
  return [
    behind[0]?.result === 'tied' ? tied(best) : first(best, request),
    ...behind,
    ...passedOver,
    ...unmet,
  ]
}

function tied<T extends Mapped>(candidate: Match<T>): Standing<T> {
  return { candidate, result: 'tied', reason: 'another mapping fits equally well' }
}

function first<T extends Mapped>(candidate: Match<T>, { version }: RequestFacts): Standing<T> {
  const { mapping } = candidate.target
  return version && refusesVersion(mapping.version, version)
    ? {
        candidate,
        result: 'unmet',
        on: 'version',
        reason: `it fits best, but takes only version ${versionOf(mapping)}`,
      }
    : { candidate, result: 'best', reason: 'it fits best' }
}

function whyUnmet(condition: Condition, mapping: Mapping, request: RequestFacts): string {
  const types = (name: 'consumes' | 'produces'): string =>
    `it ${name} ${mapping[name].map(formatMediaExpression).join(', ')}`
  switch (condition) {
    case 'method':
      return mapping.methods.length > 0
        ? `it takes ${mapping.methods.join(', ')}, not ${request.method}`
        : 'it takes OPTIONS only if it names that method'
    case 'headers':
      return `the header ${whatIsWrong(unmetHeader(mapping, request) as NameValue, request.headers)}`
    case 'params':
      return `the parameter ${whatIsWrong(unmetParam(mapping, request) as NameValue, request.params as Params)}`
    case 'version':
      return `its version, ${versionOf(mapping)}, is later than the request's`
    case 'consumes':
      return `${types('consumes')}, and the Content-Type ${request.contentType ? "doesn't fit" : 'is missing'}`
    case 'produces':
      return `${types('produces')}, and what the request accepts ${acceptedTypes(request.accept) ? "doesn't fit" : "can't be read"}`
  }
}

function whatIsWrong({ name, value, negated }: NameValue, sent: Params): string {
  if (negated) return `"${name}" ${value === undefined ? 'must be absent' : 'has the value that it excludes'}`
  return `"${name}" ${sent.has(name) ? 'has another value' : 'is missing'}`
}

function whyOutranked(
  on: Criterion,
  best: Match<Mapped>,
  match: Match<Mapped>,
  request: RequestFacts,
): string {
  switch (on) {
    case 'method':
      return match.target.mapping.methods.length > 0
        ? 'the best mapping names HEAD itself'
        : 'the best mapping names a method'
    case 'path': {
      const texts = ({ patterns }: Match<Mapped>): string => patterns.map(({ text }) => text).join(' with ')
      return `${texts(best)} is more specific than ${texts(match)}`
    }
    case 'params':
    case 'headers':
      return `the best mapping has more ${on} conditions${best.target.mapping[on].length === match.target.mapping[on].length ? ' that demand a value' : ''}`
    case 'consumes':
      return 'the best mapping consumes a more specific type'
    case 'produces':
      return 'the best mapping produces a type that ranks higher for what the request accepts'
    case 'version':
      return best.target.mapping.version
        ? `the best mapping has the ${request.version ? 'nearer' : 'later'} version, ${versionOf(best.target.mapping)}`
        : 'the best mapping has no version, like the request'
  }
}

function versionOf({ version }: Mapping): string {
  return version ? formatVersion(version.version) : ''
}
