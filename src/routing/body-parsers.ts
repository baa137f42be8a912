import { Readable } from 'node:stream'
import {
  errorCodes,
  type FastifyContentTypeParser,
  type FastifyInstance,
  type FastifyRequest,
  type preParsingHookHandler,
} from 'fastify'
import { Incoming, type ReceivedBody } from '../handler/incoming.js'
import { parseJson } from '../handler/parse-json.js'
import { HttpMediaTypeNotSupportedException } from '../http/index.js'
import type { Mime } from '../http/mime.js'
import { decoderFor, isUtf8 } from '../messages/charset.js'
import { FormFields, parseForm } from '../messages/form.js'
import { isJson } from '../messages/plain-converters.js'
import { readBody, type Payload } from './read-body.js'

const OWN_TYPES = ['application/json', 'text/plain', 'application/x-www-form-urlencoded']

function isOwnType(mime: Mime | undefined): mime is Mime {
  return mime !== undefined && OWN_TYPES.includes(`${mime.type}/${mime.subtype}`)
}

/** Replaces Fastify's parsers in our scope. The host's parsers of other types go on working there. */
export function addBodyParsers(scope: FastifyInstance): void {
  const parser: FastifyContentTypeParser = (request, payload, done) => {
    const incoming = Incoming.of(request.raw)
    const { mime, body } = incoming
    // A form that had to name its route was read under another route's limit.
    if (body && body.bytes.length > request.routeOptions.bodyLimit)
      return done(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE())
    if (body) body.parsedByHost = false
    // Any other body stays unread unless an argument asked for it, as in Spring.
    if (!isOwnType(mime) && !(mime && isJson(mime))) return done(null, body?.bytes)
    if (body) return done(null, parseBody(body, mime, request))
    readBody(request, payload, (error, bytes) =>
      error ? done(error) : done(null, parseBody((incoming.body = { bytes }), mime, request)),
    )
  }
  scope.removeContentTypeParser(OWN_TYPES)
  scope.addContentTypeParser(OWN_TYPES, parser)
  if (!hasCatchAllParser(scope)) scope.addContentTypeParser('*', parser)
}

/** `hasContentTypeParser` can't see a parser of `*`, which Fastify files under the empty string. */
function hasCatchAllParser(scope: FastifyInstance): boolean {
  const key = Object.getOwnPropertySymbols(scope).find(
    ({ description }) => description === 'fastify.contentTypeParser',
  )
  const parsers = key && (Reflect.get(scope, key) as { customParsers?: Map<string, unknown> })
  return parsers?.customParsers?.has('') ?? scope.hasContentTypeParser('*')
}

/** The value for `request.body`. A fault is kept, so that hooks and interceptors have their say first. */
function parseBody(body: ReceivedBody, mime: Mime, request: FastifyRequest): unknown {
  const charset = mime.parameters.get('charset')
  const decode = decoderFor(charset)
  try {
    if (decode === undefined)
      throw new HttpMediaTypeNotSupportedException(request.raw.headers['content-type'], [])
    if (mime.type === 'text') return decode(body.bytes)
    if (isJson(mime)) {
      if (body.bytes.length === 0) return undefined
      const json = parseJson(body.bytes, decode, request)
      body.isJson = true
      return json
    }
    body.form = isUtf8(charset)
      ? parseForm(decode(body.bytes), new FormFields())
      : parseForm(body.bytes.toString('latin1'), new FormFields(), decode)
    const fields = Object.create(null) as Record<string, unknown>
    for (const [name, values] of body.form.toMap()) fields[name] = values.length === 1 ? values[0] : values
    return fields
  } catch (error) {
    body.error = error as Error
    return undefined
  }
}

/** Covers what Fastify decides before any parser: it refuses a malformed Content-Type, and skips the body of a GET. */
export function prepareBody(needsBytes: boolean): preParsingHookHandler {
  return (request, _reply, payload, done) => {
    if (request.raw.headers['content-type'] === undefined && !needsBytes) return done(null, payload)
    const incoming = Incoming.of(request.raw)
    const { mime, contentType, method } = incoming
    // Only `request.headers` changes, and the raw header still gives a handler that reads the body its 415.
    if (contentType !== undefined && mime === undefined)
      request.headers = { 'content-type': 'application/octet-stream' }
    const isParsed = method !== 'GET' && method !== 'HEAD' && method !== 'TRACE'
    if (!needsBytes || incoming.body || !incoming.hasBody || (isParsed && isOwnType(mime)))
      return done(null, payload)
    readBody(request, payload as Payload, (error, bytes) => {
      if (error) return done(error)
      incoming.body = { bytes, parsedByHost: isParsed }
      if (!isParsed && mime && isJson(mime)) request.body = parseBody(incoming.body, mime, request)
      // A parser of the host may want the bytes too.
      done(
        null,
        Object.assign(Readable.from([bytes], { objectMode: false }), {
          receivedEncodedLength: payload.receivedEncodedLength,
        }),
      )
    })
  }
}
