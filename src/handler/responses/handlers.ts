import type { FastifyReply } from 'fastify'
import {
  ErrorResponseException,
  HttpEntity,
  HttpHeaders,
  ProblemDetail,
  ResponseEntity,
} from '../../http/index.js'
import { isSubclass } from '../../support/values.js'
import { ResponseBody } from '../decorators.js'
import type { Exchange } from '../exchange.js'
import type { ReturnValueHandler } from '../setup.js'
import { bodySender } from './body.js'

export function copyHeaders(headers: HttpHeaders, reply: FastifyReply): void {
  for (const [name, values] of headers) {
    // CORS and compression may have added to Vary already.
    const earlier = name.toLowerCase() === 'vary' ? reply.getHeader('vary') : undefined
    const all = earlier === undefined ? values : [...new Set([...[earlier].flat().map(String), ...values])]
    reply.header(name, all.length === 1 ? all[0] : all)
  }
}

/** Sets an entity's status and headers. False when a precondition has answered in place of the body. */
export function applyEntity(entity: HttpEntity, exchange: Exchange): boolean {
  const { reply, incoming } = exchange
  const { headers } = entity
  if (entity instanceof ResponseEntity) reply.code(entity.statusCode)
  if (headers.isEmpty()) return true
  copyHeaders(headers, reply)
  if (reply.statusCode !== 200 || (incoming.method !== 'GET' && incoming.method !== 'HEAD')) return true
  reply.removeHeader('etag').removeHeader('last-modified')
  if (!exchange.checkNotModified(headers.eTag, headers.lastModified)) return true
  reply.removeHeader('content-type').removeHeader('content-length')
  exchange.send()
  return false
}

export const entities: ReturnValueHandler = (type, method, setup) => {
  if (!isSubclass(type, HttpEntity)) return undefined
  const send = bodySender(method, setup)
  return (entity: HttpEntity, exchange) => {
    return applyEntity(entity, exchange) ? send(entity.body, exchange) : undefined
  }
}

export const problems: ReturnValueHandler = (type, method, setup) => {
  if (!isSubclass(type, ProblemDetail) && !isSubclass(type, ErrorResponseException)) return undefined
  const send = bodySender(method, setup)
  return (value: ProblemDetail | ErrorResponseException, exchange) => {
    if (value instanceof ErrorResponseException) copyHeaders(value.headers, exchange.reply)
    exchange.reply.code(value instanceof ProblemDetail ? value.status : value.statusCode)
    return send(value instanceof ProblemDetail ? value : value.body, exchange)
  }
}

export const headersOnly: ReturnValueHandler = (type) => {
  if (!isSubclass(type, HttpHeaders)) return undefined
  return (headers: HttpHeaders, exchange) => {
    copyHeaders(headers, exchange.reply)
    exchange.send()
  }
}

export const bodies: ReturnValueHandler = (type, method, setup) =>
  type === undefined || method.findAnnotation(ResponseBody) ? bodySender(method, setup, type) : undefined
