import type { FastifyRequest } from 'fastify'
import { type HandlerInterceptor, HttpStatus, ResponseStatusException } from 'fastify-spring-mapping'

/** Refuses a form that a browser posts from another site. */
export class SameOriginInterceptor implements HandlerInterceptor {
  preHandle(request: FastifyRequest) {
    const site = request.headers['sec-fetch-site'] ?? 'same-origin'
    if (request.method === 'POST' && site !== 'same-origin')
      throw new ResponseStatusException(HttpStatus.FORBIDDEN)
    return true
  }
}
