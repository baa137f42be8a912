import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { sendErrorPage } from '../handler/errors/error-page.js'
import { forgetBody, type Recover } from '../handler/errors/recovery.js'
import { chosenStatus, statusOf } from '../handler/errors/unhandled.js'
import { recoverUnwritable } from '../handler/errors/unwritable.js'
import { Exchange } from '../handler/exchange.js'
import { limitsOf } from '../handler/limits.js'
import { copyHeaders } from '../handler/responses/handlers.js'
import { HttpHeaders, MaxUploadSizeExceededException, NoResourceFoundException } from '../http/index.js'
import type { Negotiator } from '../messages/negotiation.js'
import { Problem } from '../support/problem.js'
import { isPlainObject, toError } from '../support/values.js'
import { preflightMethod } from '../web/cors/grant.js'
import { corsRegistries } from '../web/cors/registry.js'
import { answerPreflight, applyPolicy } from '../web/cors/respond.js'
import { prepareBody } from './prepare-body.js'

/** Answers what no `@ExceptionHandler` took, and what hooks throw. */
export function setErrorHandler(
  scope: FastifyInstance,
  negotiator: Negotiator,
  useHostHandler: boolean,
): void {
  function answer(error: Error, request: FastifyRequest, reply: FastifyReply): void {
    const status = applyStatus(error, reply)
    if (useHostHandler) return void reply.send(error)
    const { headers } = error as { headers?: unknown }
    // The headers of an error without a status are someone else's, such as those of a failed upstream call.
    if (isPlainObject(headers) && statusOf(error) !== undefined)
      reply.headers(headers as Record<string, string>)
    // A logger follows only causes that are errors.
    const cause = error.cause instanceof Error ? undefined : error.cause
    if (status >= 400) request.log[status >= 500 ? 'error' : 'warn']({ err: error, cause }, error.message)
    const exchange = new Exchange(request, reply)
    exchange.incoming.limitTo(limitsOf(scope))
    // Spring Boot's error page fails on the same upload, so only the status goes out.
    if (error instanceof MaxUploadSizeExceededException && error === exchange.incoming.body?.error)
      return exchange.send()
    sendErrorPage(status, exchange, negotiator)
  }

  scope.setErrorHandler((thrown, request, reply) => {
    const error = toError(thrown)
    if (recoverUnwritable(error, (unhandled) => answer(unhandled, request, reply))) return
    if (!useHostHandler) return answer(error, request, reply)
    applyStatus(error, reply)
    throw thrown
  })
}

function applyStatus(error: Error, reply: FastifyReply): number {
  const { headers } = error as { headers?: unknown }
  forgetBody(reply)
  if (headers instanceof HttpHeaders) copyHeaders(headers, reply)
  const status = chosenStatus(reply) ?? statusOf(error) ?? (reply.statusCode >= 400 ? reply.statusCode : 500)
  reply.code(status)
  return status
}

/** Answers unmapped paths below the prefix as Spring Boot does, advice included. */
export function setNotFoundHandler(scope: FastifyInstance, recover: Recover): void {
  scope.addHook('preParsing', prepareBody([]))
  // `scope` is a child of the registration's.
  const cors = corsRegistries.get(Object.getPrototypeOf(scope) as object)
  const handler = (request: FastifyRequest, reply: FastifyReply): void => {
    const exchange = new Exchange(request, reply)
    const policy = cors?.policyFor(exchange.incoming)
    if (cors && preflightMethod(request.raw) !== undefined) return answerPreflight(policy, exchange)
    if (!applyPolicy(policy, exchange)) return
    const path = exchange.incoming.currentPath
      .split('/')
      .map((segment) => segment.split(';')[0])
      .filter(Boolean)
      .join('/')
    recover(new NoResourceFoundException(request.method, path), exchange)
  }
  try {
    scope.setNotFoundHandler(handler)
  } catch (cause) {
    throw new Problem(
      'SPRING_BAD_OPTION',
      `${scope.prefix || '/'} has a not-found handler already.`,
      'Remove one of the two, or give this registration a prefix of its own.',
      'errors.notFound',
      { cause },
    )
  }
}
