import { FORM_METHODS } from '../handler/incoming.js'
import { hasConditions, type Mapping } from '../mapping/mapping.js'
import { methodFit } from '../mapping/method-condition.js'
import type { PathPattern } from '../mapping/pattern.js'
import { compareSpecificities } from '../mapping/specificity.js'
import type { MappingTable, TableEntry } from '../mapping/table.js'
import { corsRegistries } from '../web/cors/registry.js'
import { versionPolicies } from '../web/versioning/policy.js'
import type { Endpoint } from './endpoint.js'
import { isExact, routerPrefers } from './route-url.js'

export function shareMethod(a: Mapping, b: Mapping): boolean {
  return [...a.methods, ...b.methods, 'HEAD'].some(
    (method) => methodFit(a.methods, method) > 0 && methodFit(b.methods, method) > 0,
  )
}

/** True when every request that the router brings to this pattern's route is one that it would win anyway. */
export function isUncontested(
  { mapping, registration: { scope } }: Endpoint,
  pattern: PathPattern,
  table: MappingTable<Endpoint>,
): boolean {
  if (!isExact(pattern) || hasConditions(mapping)) return false
  // A bad version has to be refused, and a preflight must not pass for a mapped OPTIONS request.
  if (versionPolicies.has(scope) || (corsRegistries.has(scope) && mapping.methods.includes('OPTIONS')))
    return false
  return table
    .rivalsOf(pattern)
    .every((rival) => !shareMethod(mapping, rival.target.mapping) || isHarmless(rival, mapping, pattern))
}

/** A rival is harmless when it always loses, or when it always wins and the router comes to it first. */
function isHarmless(rival: TableEntry<Endpoint>, mapping: Mapping, pattern: PathPattern): boolean {
  // For HEAD, the closer method outranks the better pattern.
  const ownFit = methodFit(mapping.methods, 'HEAD')
  if (ownFit > 0 && methodFit(rival.target.mapping.methods, 'HEAD') > ownFit) return false
  // A parameter of the router takes an empty segment too, which only the rival may want.
  if (!pattern.isLiteral && rival.pattern.segments.some((segment) => segment.matches('', {}))) return false
  // Until a form is read, neither of the two may run its hooks.
  const other = rival.target.mapping
  const mayTakeForm = (method: string): boolean =>
    methodFit(mapping.methods, method) > 0 && methodFit(other.methods, method) > 0
  const awaitsForm = other.params.length > 0 && [...FORM_METHODS].some(mayTakeForm)
  const order = compareSpecificities(pattern.specificity, rival.pattern.specificity)
  return order < 0 || (order > 0 && !awaitsForm && routerPrefers(rival.pattern, pattern))
}
