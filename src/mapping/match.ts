import { matchConsumes } from './consumes-condition.js'
import type { Mapping } from './mapping.js'
import type { MediaExpression } from './media-expression.js'
import { methodFit } from './method-condition.js'
import { matchesHeader, matchesParam, type NameValue } from './name-value-condition.js'
import { matchProduces } from './produces-condition.js'
import type { RequestFacts } from './request-facts.js'
import type { Mapped, PathMatch } from './table.js'
import { matchesVersion } from './version-condition.js'

export type Condition = 'method' | 'headers' | 'version' | 'params' | 'consumes' | 'produces'

/** A mapping that takes a request, with the parts of its conditions that the request met. */
export interface Match<T extends Mapped> extends PathMatch<T> {
  readonly kind: 'match'
  readonly methodFit: number
  readonly consumes: readonly MediaExpression[]
  readonly produces: readonly MediaExpression[]
}

/** The match, or the first condition that the request doesn't meet. */
export function matchOne<T extends Mapped>(
  { target, patterns, variables }: PathMatch<T>,
  request: RequestFacts,
): Match<T> | Condition {
  const { mapping } = target
  const fit = methodFit(mapping.methods, request.method)
  if (fit === 0) return 'method'
  if (unmetHeader(mapping, request)) return 'headers'
  if (!matchesVersion(mapping.version, request.version)) return 'version'
  if (unmetParam(mapping, request)) return 'params'
  const consumes = matchConsumes(mapping.consumes, mapping.bodyRequired, request)
  if (!consumes) return 'consumes'
  const produces = matchProduces(mapping.produces, request.accept)
  if (!produces) return 'produces'
  return { kind: 'match', target, patterns, variables, methodFit: fit, consumes, produces }
}

export function unmetHeader({ headers }: Mapping, request: RequestFacts): NameValue | undefined {
  return headers.find((header) => !matchesHeader(header, request.headers))
}

export function unmetParam({ params }: Mapping, request: RequestFacts): NameValue | undefined {
  const sent = params.length > 0 ? request.params : undefined
  return sent && params.find((param) => !matchesParam(param, sent))
}
