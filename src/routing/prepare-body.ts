import { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest, preParsingHookHandler } from 'fastify'
import type { Needs } from '../handler/handler-method.js'
import { Incoming } from '../handler/incoming.js'
import { isJson } from '../messages/plain-converters.js'
import { isOwnType, parseBody } from './body-parsers.js'
import type { Decision } from './decision.js'
import { readBody, type Payload } from './read-body.js'
import { skipParsers } from './skip-parsers.js'

type Done = Parameters<preParsingHookHandler>[3]

let multipart: Promise<typeof import('../web/multipart/receive.js')> | undefined

/**
 * Reads what no parser would, for a route whose handlers have these needs: an upload, the body of a GET, or
 * one with a malformed Content-Type, which Fastify refuses.
 */
export function prepareBody(handlers: readonly Needs[]): preParsingHookHandler {
  const needsBytes = handlers.some(({ body }) => body)
  const mayReadAnything = needsBytes || handlers.some(({ stream }) => stream)
  return (request, reply, payload, done) => {
    if (request.raw.headers['content-type'] === undefined && !mayReadAnything) return done(null, payload)
    const incoming = Incoming.of(request.raw)
    const { mime, contentType, method } = incoming
    // Only `request.headers` changes, and the raw header still gives a handler that reads the body its 415.
    if (contentType !== undefined && mime === undefined)
      request.headers = { 'content-type': 'application/octet-stream' }
    const isParsed = method !== 'GET' && method !== 'HEAD' && method !== 'TRACE'
    const decision = incoming.routing as Decision | undefined
    const isUndecided = decision !== undefined && decision.verdict === undefined
    const needs = decision?.verdict?.kind === 'match' ? decision.verdict.target.method.needs : handlers[0]

    if (needs?.stream && !isUndecided && !incoming.body) {
      incoming.stream = payload
      if (isParsed) skipParsers(request)
      return done(null, payload)
    }
    // Only a parser of the host has seen this body, and it can't be read twice.
    if (incoming.forwarded?.body !== undefined && !incoming.body && isParsed && !needsBytes) {
      skipParsers(request, incoming.forwarded.body)
      return done(null, payload)
    }
    const isUpload =
      mime?.type === 'multipart' &&
      incoming.isMultipart &&
      (isUndecided || needs?.fields || incoming.body !== undefined)
    const next = (body: Payload): void =>
      isUpload ? readUpload(request, reply, body, done) : done(null, body)
    if (!needsBytes || incoming.body || !incoming.hasBody || (isParsed && isOwnType(mime)))
      return next(payload)
    readBody(request, payload, (error, bytes) => {
      if (error) return done(error)
      incoming.body = { bytes, parsedByHost: isParsed }
      if (!isParsed && mime && isJson(mime)) request.body = parseBody(incoming.body, mime, request)
      // A parser of the host may want the bytes too.
      const { receivedEncodedLength } = payload
      next(Object.assign(Readable.from([bytes], { objectMode: false }), { receivedEncodedLength }))
    })
  }
}

function readUpload(request: FastifyRequest, reply: FastifyReply, payload: Payload, done: Done): void {
  // A stream that fails while the parser loads keeps its error, and must not throw it at the process.
  payload.on('error', () => undefined)
  multipart ??= import('../web/multipart/receive.js')
  multipart
    .then(({ receiveUpload }) => receiveUpload(request, reply, payload))
    .then(({ form }) => {
      skipParsers(request, form?.toObject())
      done(null, payload)
    }, done)
}
