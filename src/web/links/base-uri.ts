import type { FastifyRequest } from 'fastify'
import { ResponseStatusException } from '../../http/index.js'
import { encodeIllegal } from '../../http/uri/template.js'
import { endOfPath } from '../../mapping/request-path.js'

const AUTHORITY = /^([\w.~-]{1,255}|\[[\da-f:.]{2,45}\])(?::(\d{1,5})?)?$/i
const DEFAULT_PORTS = new Map([
  ['http', 80],
  ['https', 443],
])

/** Where a registration is, as the client reached it: `https://example.com/api`, with no trailing slash. */
export function baseUriOf(request: FastifyRequest): string {
  return originOf(request) + prefixOf(request)
}

/** Forwarded headers count as far as Fastify's `trustProxy` says. A malformed scheme or host is a 400. */
export function originOf(request: FastifyRequest): string {
  const scheme = (request.protocol as string | undefined)?.toLowerCase() ?? 'http'
  const defaultPort = DEFAULT_PORTS.get(scheme)
  const [, host, digits] = AUTHORITY.exec(request.host) ?? []
  const port = digits === undefined ? defaultPort : Number(digits)
  if (defaultPort === undefined || host === undefined || Number(port) > 65535)
    throw new ResponseStatusException(400, 'The scheme or host of the request is malformed')
  return `${scheme}://${host}${port === defaultPort ? '' : `:${port}`}`
}

/** The registration's prefix, encoded. Its parameters, as in `/:tenant`, have this request's values. */
export function prefixOf(request: FastifyRequest): string {
  const prefix = request.server.prefix.replace(/\/$/, '')
  if (!prefix.includes(':')) return encodeIllegal(prefix)
  const segments = request.url.slice(0, endOfPath(request.url)).split('/')
  return encodeIllegal(segments.slice(0, prefix.split('/').length).join('/')).replace(/^\/{2,}/, '/')
}
