import { Problem } from '../support/problem.js'
import { isSubclass } from '../support/values.js'
import type { Definition } from './definition.js'
import type { Wanted } from './injection.js'
import { hasType, type Registry } from './registry.js'

/** The beans for `wanted`: all that fit a collection, or else the best one. `label` says who asks. */
export function choose(registry: Registry, wanted: Wanted, label: string, asker?: Definition): Definition[] {
  const candidates = registry.candidates(wanted, asker)
  if (wanted.collection || candidates.length === 1) return candidates
  if (candidates.length === 0) {
    if (wanted.isOptional) return []
    if (asker && wanted.type && !wanted.qualifier && hasType(asker, wanted.type)) return [asker]
    const description = `${label} needs ${describe(wanted)}, and there is no such bean.`
    throw new Problem('SPRING_MISSING_DEPENDENCY', description, fixForMissing(registry, wanted))
  }
  const primary = candidates.filter(({ isPrimary }) => isPrimary)
  const best = primary.length > 0 ? primary : candidates.filter(({ name }) => name === wanted.name)
  if (best.length === 1) return best
  const tied = primary.length > 0 ? primary : candidates
  throw new Problem(
    'SPRING_AMBIGUOUS_DEPENDENCY',
    `${label} needs ${describe(wanted)}, and several fit: ${tied.map((each) => each.label).join(', ')}.`,
    `Mark exactly one @Primary, or pick one: @Qualifier('${tied[0]?.name}')`,
  )
}

function describe({ type, qualifier }: Wanted): string {
  return `${type?.name ?? 'a bean'}${qualifier === undefined ? '' : ` named "${qualifier}"`}`
}

function fixForMissing(registry: Registry, { type, qualifier }: Wanted): string {
  const named = qualifier === undefined ? [] : type ? registry.candidates({ type }) : registry.definitions
  if (named.length > 0) return `Use one of: ${named.map(({ name }) => name).join(', ')}.`
  const inactive = registry.inactive.find((each) => typeof type === 'function' && isSubclass(each, type))
  const profiles = registry.environment.activeProfiles.join(', ') || 'default'
  if (inactive) return `Activate the @Profile of ${inactive.name}. Active now: ${profiles}.`
  if (type === String || type === Number || type === Boolean) return "Give it a property: @Value('${key}')"
  const untyped = registry.definitions.filter(({ types }) => types.length === 0).map(({ label }) => label)
  const hint = untyped.length > 0 ? ` If ${untyped.join(' or ')} makes it, write @Bean(${type?.name}).` : ''
  return `List its class in "components", export it from a "scan" folder, or add a @Bean method.${hint}`
}
