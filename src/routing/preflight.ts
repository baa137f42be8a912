import type { Incoming } from '../handler/incoming.js'
import type { Preflight } from '../mapping/select.js'
import type { PathMatch } from '../mapping/table.js'
import type { Policy } from '../web/cors/policy.js'
import { corsRegistries } from '../web/cors/registry.js'
import { preflightPolicy } from '../web/cors/respond.js'
import type { Endpoint, Registration } from './endpoint.js'

/** The constraint values of each registration's preflight route, which `@fastify/cors` leaves alone. */
export const preflightLabels = new WeakMap<Registration, string[]>()

/** Which registration answers a preflight, and by what policy. Without one, the host's CORS plugin may. */
export function planPreflight(
  { matches }: Preflight<Endpoint>,
  candidates: readonly PathMatch<Endpoint>[],
  incoming: Incoming,
): { policy: Policy | undefined; labels: readonly string[] } {
  const { registration } = (matches[0] ?? (candidates[0] as PathMatch<Endpoint>)).target
  const registry = corsRegistries.get(registration.scope)
  const methods = matches.flatMap(({ target }) => (target.registration === registration ? target.method : []))
  const policy = registry && preflightPolicy(registry, methods, incoming)
  return { policy, labels: (policy && preflightLabels.get(registration)) ?? registration.labels }
}
