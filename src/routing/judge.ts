import type { Incoming } from '../handler/incoming.js'
import { NotAcceptableApiVersionException } from '../http/index.js'
import { select, selectForPreflight, type Preflight, type Verdict } from '../mapping/select.js'
import type { PathMatch } from '../mapping/table.js'
import { preflightMethod } from '../web/cors/grant.js'
import { corsRegistries } from '../web/cors/registry.js'
import { versionPolicies, type VersionPolicy } from '../web/versioning/policy.js'
import type { Endpoint } from './endpoint.js'

export type Outcome = Verdict<Endpoint> | Preflight<Endpoint>

type Candidates = readonly PathMatch<Endpoint>[]

/** `select`, with a malformed query, form or version as a refusal: nothing may throw inside the router. */
export function judge(candidates: Candidates, incoming: Incoming): Outcome {
  const asked = askedMethod(candidates, incoming)
  const policy = versionPolicyOf(candidates)
  const malformed = policy && readVersion(policy, incoming, asked !== undefined)
  try {
    const outcome =
      asked === undefined ? select(candidates, incoming) : selectForPreflight(candidates, incoming, asked)
    if (policy === undefined || isOutsideVersioning(outcome) || isRefused(outcome)) return outcome
    const error = malformed ?? policy.objectTo(incoming.version, asked !== undefined)
    return error ? { kind: 'error', error } : outcome
  } catch (error) {
    return { kind: 'error', error: error as Error }
  }
}

/** Preflights are only told from other OPTIONS requests where a registration uses CORS. */
function askedMethod(candidates: Candidates, { raw }: Incoming): string | undefined {
  const asked = preflightMethod(raw)
  return asked !== undefined && candidates.some(({ target }) => corsRegistries.has(target.registration.scope))
    ? asked
    : undefined
}

function versionPolicyOf(candidates: Candidates): VersionPolicy | undefined {
  for (const { target } of candidates) {
    const policy = versionPolicies.get(target.registration.scope)
    if (policy) return policy
  }
  return undefined
}

/** Sets `incoming.version`, or gives the reason why it can't. */
function readVersion(policy: VersionPolicy, incoming: Incoming, isPreflight: boolean): Error | undefined {
  try {
    incoming.version = policy.resolve(incoming, isPreflight)
    return undefined
  } catch (error) {
    return error as Error
  }
}

/** Another registration, which knows no versions, may share the path. */
function isOutsideVersioning(outcome: Outcome): boolean {
  return outcome.kind === 'match' && !versionPolicies.has(outcome.target.registration.scope)
}

/** A wrong method or media type is reported before any fault of the version. */
function isRefused(outcome: Outcome): boolean {
  return outcome.kind === 'error' && !(outcome.error instanceof NotAcceptableApiVersionException)
}
