import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import type { Exchange } from '../../handler/exchange.js'
import type { Method } from '../../handler/handler-method.js'
import type { Incoming } from '../../handler/incoming.js'
import { grant } from './grant.js'
import { isSameOrigin } from './origins.js'
import type { Policy } from './policy.js'
import type { CorsRegistry } from './registry.js'

const VARY = ['Origin', 'Access-Control-Request-Method', 'Access-Control-Request-Headers']
/** For a preflight that several mappings fit. The request that follows meets the policy of its own. */
const UNDECIDED: Policy = { patterns: [/^/], methods: ['*'], credentials: true }

/** Adds the policy's headers. False when it has refused the request instead. */
export function applyPolicy(policy: Policy | undefined, exchange: Exchange): boolean {
  if (policy === undefined) return true
  const { request, reply } = exchange
  takeOver(reply)
  const { origin } = request.raw.headers
  if (origin === undefined || isSameOrigin(origin, request)) return true
  const granted = grant(policy, request.raw)
  if (granted) {
    reply.headers(granted)
    return true
  }
  reply.code(403)
  // Fastify gives any other payload a Content-Type.
  exchange.send(Readable.from(['Invalid CORS request'], { objectMode: false }))
  return false
}

/** Where a policy applies, it alone decides: what the host's CORS plugin granted is taken back. */
function takeOver(reply: FastifyReply): void {
  for (const name of Object.keys(reply.getHeaders()))
    if (name.startsWith('access-control-')) reply.removeHeader(name)
  const earlier = String(reply.getHeader('vary') ?? '').match(/[^\s,]+/g) ?? []
  reply.header('vary', [...new Set([...earlier, ...VARY])])
}

/** The policy for a preflight that the mappings of `methods` fit, the best first. */
export function preflightPolicy(
  registry: CorsRegistry,
  methods: readonly Method[],
  incoming: Incoming,
): Policy | undefined {
  if (methods.length < 2 || !methods.some((method) => registry.isDeclared(method)))
    return registry.policyFor(incoming, methods[0])
  const policies = methods.flatMap((method) => registry.policyFor(incoming, method) ?? [])
  return policies.some((policy) => grant(policy, incoming.raw)) ? UNDECIDED : policies[0]
}

export function answerPreflight(policy: Policy | undefined, exchange: Exchange): void {
  if (!applyPolicy(policy, exchange)) return
  exchange.reply.header('allow', 'GET, HEAD, POST, PUT, DELETE, OPTIONS, PATCH')
  exchange.send()
}
