import type { FastifyRequest } from 'fastify'
import { UriComponentsBuilder } from '../../http/uri/builder.js'
import { endOfPath } from '../../mapping/request-path.js'
import { baseUriOf, originOf } from '../links/base-uri.js'
import { RequestContextHolder } from './request-context.js'

const current = (): FastifyRequest => RequestContextHolder.currentRequestAttributes().request

/** A request line may carry a whole URL. Its host never becomes part of the path. */
function targetOf({ originalUrl }: FastifyRequest): string {
  return originalUrl
    .replace(/^https?:\/\/[^/?#]*/i, '')
    .replace(/#.*/s, '')
    .replace(/^(?!\/)/, '/')
}

/** The scheme, host, port and the registration's prefix. */
function fromContextPath(request: FastifyRequest): UriComponentsBuilder {
  return UriComponentsBuilder.fromUri(baseUriOf(request))
}

/** The request's URL without its query. */
function fromRequestUri(request: FastifyRequest): UriComponentsBuilder {
  const target = targetOf(request)
  return UriComponentsBuilder.fromUri(originOf(request) + target.slice(0, endOfPath(target)))
}

/** The request's URL with its query. */
function fromRequest(request: FastifyRequest): UriComponentsBuilder {
  return UriComponentsBuilder.fromUri(originOf(request) + targetOf(request))
}

/**
 * Builders that start from a request. Those named `fromCurrent…` need `requestContext: true` or a scoped bean.
 * @example ServletUriComponentsBuilder.fromCurrentRequestUri().path('/{id}').build(pet.id)
 */
export const ServletUriComponentsBuilder = {
  fromContextPath,
  fromServletMapping: fromContextPath,
  fromRequestUri,
  fromRequest,
  fromCurrentContextPath: (): UriComponentsBuilder => fromContextPath(current()),
  fromCurrentServletMapping: (): UriComponentsBuilder => fromContextPath(current()),
  fromCurrentRequestUri: (): UriComponentsBuilder => fromRequestUri(current()),
  fromCurrentRequest: (): UriComponentsBuilder => fromRequest(current()),
}
