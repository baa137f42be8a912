import { isDeepStrictEqual } from 'node:util'
import { matchConsumes } from '../mapping/consumes-condition.js'
import { describeMapping, type Mapping } from '../mapping/mapping.js'
import { methodFit } from '../mapping/method-condition.js'
import type { PathPattern } from '../mapping/pattern.js'
import { compareSpecificities } from '../mapping/specificity.js'
import type { MappingTable, TableEntry } from '../mapping/table.js'
import { Problem, type Report } from '../support/problem.js'
import { shareMethod } from './contest.js'
import type { Endpoint } from './endpoint.js'
import { routerPrefers } from './route-url.js'

/** Reports the mappings that `endpoint` can't live beside. `unconstrained` are the patterns already routed without a check. */
export function reportConflicts(
  endpoint: Endpoint,
  table: MappingTable<Endpoint>,
  unconstrained: ReadonlySet<PathPattern>,
  report: Report,
): void {
  for (const pattern of endpoint.mapping.patterns) {
    for (const rival of table.rivalsOf(pattern)) {
      if (rival.target === endpoint || !shareMethod(endpoint.mapping, rival.target.mapping)) continue
      const problem =
        identical(endpoint, rival.target) ??
        formSiblings(endpoint, pattern, rival) ??
        (unconstrained.has(rival.pattern) ? shadowed(pattern, rival) : undefined)
      if (problem) report.add(problem, String(endpoint.method))
    }
  }
}

function identical(endpoint: Endpoint, other: Endpoint): Problem | undefined {
  const mapping = describeMapping(endpoint.mapping)
  if (mapping !== describeMapping(other.mapping)) return undefined
  const description = `${String(other.method)} has the same mapping: ${mapping}`
  return new Problem(
    'SPRING_AMBIGUOUS_MAPPING',
    description,
    'Remove one, or tell them apart by path, method, params, headers, consumes, produces or version.',
  )
}

/** Only the body tells these apart, and by then the hooks of one route have begun. */
function formSiblings(
  endpoint: Endpoint,
  pattern: PathPattern,
  { target: other, pattern: otherPattern }: TableEntry<Endpoint>,
): Problem | undefined {
  const [a, b] = [endpoint.mapping, other.mapping]
  if (pattern.text !== otherPattern.text || a.params.length + b.params.length === 0) return undefined
  if (
    endpoint.registration !== other.registration ||
    isDeepStrictEqual(endpoint.routeOptions, other.routeOptions)
  )
    return undefined
  if (!['POST', 'PUT', 'PATCH', 'DELETE'].some((method) => takesForms(a, method) && takesForms(b, method)))
    return undefined
  return new Problem(
    'SPRING_CONFLICTING_ROUTE_OPTIONS',
    `only a form's fields tell it from ${String(other.method)}, so they share a route, but their @RouteOptions differ.`,
    'Give both the same @RouteOptions, or different paths.',
  )
}

function takesForms({ methods, consumes }: Mapping, method: string): boolean {
  const takes = (contentType: string): boolean =>
    matchConsumes(consumes, true, { contentType, hasBody: true }) !== undefined
  return (
    methodFit(methods, method) > 0 &&
    (takes('application/x-www-form-urlencoded') || takes('multipart/form-data'))
  )
}

/** An earlier registration's route can no longer be given the constraint that it would now need. */
function shadowed(pattern: PathPattern, rival: TableEntry<Endpoint>): Problem | undefined {
  if (
    compareSpecificities(pattern.specificity, rival.pattern.specificity) >= 0 ||
    !routerPrefers(rival.pattern, pattern)
  )
    return undefined
  return new Problem(
    'SPRING_SHADOWED_MAPPING',
    `${pattern.text} should win over ${rival.pattern.text} of ${String(rival.target.method)}, which an earlier registration has routed.`,
    'List both controllers in one registration, or register this one first.',
  )
}
