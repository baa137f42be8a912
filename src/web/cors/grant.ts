import type { IncomingHttpHeaders } from 'node:http'
import { isListed } from './origins.js'
import { allowsAnyOrigin, type Policy } from './policy.js'

const DEFAULT_METHODS = ['GET', 'HEAD', 'POST']

export interface CorsRequest {
  readonly method?: string
  readonly headers: IncomingHttpHeaders
}

/** The method that a preflight asks about. `undefined` for any other request. */
export function preflightMethod({ method, headers }: CorsRequest): string | undefined {
  return method === 'OPTIONS' && headers.origin !== undefined
    ? headers['access-control-request-method']
    : undefined
}

/** The headers that allow a request from another origin, or `undefined` when the policy refuses it. */
export function grant(policy: Policy, request: CorsRequest): Record<string, string> | undefined {
  const { origins = [], patterns = [], methods = DEFAULT_METHODS, exposed = [] } = policy
  const { origin = '' } = request.headers
  const asked = preflightMethod(request)
  const method = asked?.toUpperCase() ?? (request.method as string)
  const isOpen = allowsAnyOrigin(policy)
  if (origin === '' || !(isOpen || isListed(origin, origins, patterns))) return undefined
  if (!methods.includes('*') && !methods.includes(method)) return undefined

  const granted: Record<string, string> = { 'access-control-allow-origin': isOpen ? '*' : origin }
  if (exposed.length > 0) granted['access-control-expose-headers'] = exposed.join(', ')
  if (policy.credentials) granted['access-control-allow-credentials'] = 'true'
  if (policy.privateNetwork && request.headers['access-control-request-private-network'] === 'true')
    granted['access-control-allow-private-network'] = 'true'
  if (asked === undefined) return granted

  const wanted = request.headers['access-control-request-headers']?.match(/[^\s,]+/g) ?? []
  const allowed = wanted.filter((name) => allowsHeader(policy, name.toLowerCase()))
  if (wanted.length > 0 && allowed.length === 0) return undefined
  granted['access-control-allow-methods'] = methods.includes('*') ? method : methods.join(',')
  if (allowed.length > 0) granted['access-control-allow-headers'] = allowed.join(', ')
  if (policy.maxAge !== undefined) granted['access-control-max-age'] = String(policy.maxAge)
  return granted
}

function allowsHeader({ headers }: Policy, name: string): boolean {
  return headers?.some((allowed) => allowed === '*' || allowed.toLowerCase() === name) ?? true
}
