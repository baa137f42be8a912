import type { FastifyInstance } from 'fastify'
import { sendErrorPage } from '../handler/errors/error-page.js'
import { forgetBody, type Recover } from '../handler/errors/recovery.js'
import { chosenStatus, statusOf } from '../handler/errors/unhandled.js'
import { Exchange } from '../handler/exchange.js'
import { copyHeaders } from '../handler/responses/handlers.js'
import { HttpHeaders, NoResourceFoundException } from '../http/index.js'
import type { Negotiator } from '../messages/negotiation.js'
import { isPlainObject, toError } from '../support/values.js'
import { prepareBody } from './body-parsers.js'

/** Answers what no `@ExceptionHandler` took, and what hooks throw. */
export function setErrorHandler(
  scope: FastifyInstance,
  negotiator: Negotiator,
  useHostHandler: boolean,
): void {
  scope.setErrorHandler((thrown, request, reply) => {
    const error = toError(thrown)
    const { headers } = error as { headers?: unknown }
    forgetBody(reply)
    if (headers instanceof HttpHeaders) copyHeaders(headers, reply)
    const status =
      chosenStatus(reply) ?? statusOf(error) ?? (reply.statusCode >= 400 ? reply.statusCode : 500)
    reply.code(status)
    if (useHostHandler) throw thrown
    // The headers of an error without a status are someone else's, such as those of a failed upstream call.
    if (isPlainObject(headers) && statusOf(error) !== undefined)
      reply.headers(headers as Record<string, string>)
    if (status >= 400) request.log[status >= 500 ? 'error' : 'warn']({ err: error }, error.message)
    sendErrorPage(status, new Exchange(request, reply), negotiator)
  })
}

/** Answers unmapped paths below the prefix as Spring Boot does, advice included. */
export function setNotFoundHandler(scope: FastifyInstance, recover: Recover): void {
  scope.addHook('preParsing', prepareBody(false))
  scope.setNotFoundHandler((request, reply) => {
    const exchange = new Exchange(request, reply)
    const path = exchange.incoming.originalPath
      .split('/')
      .map((segment) => segment.split(';')[0])
      .filter(Boolean)
      .join('/')
    recover(new NoResourceFoundException(request.method, path), exchange)
  })
}
