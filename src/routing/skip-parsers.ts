import type { FastifyInstance, FastifyRequest } from 'fastify'

const SKIPPED = 'application/x.fastify-spring-mapping.skipped'

const skipped = new WeakMap<FastifyRequest, { headers: FastifyRequest['headers']; body: unknown }>()

/**
 * Keeps every parser, the host's included, off a body that is spoken for. Fastify picks a parser by
 * `request.headers`, so that names another type until `addSkippingParser`'s puts it back.
 */
export function skipParsers(request: FastifyRequest, body?: unknown): void {
  skipped.set(request, { headers: request.headers, body })
  setHeaders(request, { 'content-type': SKIPPED })
}

/** Fastify remembers the type that it parsed from the old ones. */
function setHeaders(request: FastifyRequest, headers: FastifyRequest['headers']): void {
  request.headers = headers
  for (const key of Object.getOwnPropertySymbols(request))
    if (/^fastify.*content-?type$/i.test(key.description ?? '')) Reflect.set(request, key, undefined)
}

export function addSkippingParser(scope: FastifyInstance): void {
  scope.addContentTypeParser(SKIPPED, (request, _payload, done) => {
    const saved = skipped.get(request)
    if (saved) setHeaders(request, saved.headers)
    done(null, saved?.body)
  })
}
