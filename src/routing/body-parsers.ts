import { errorCodes, type FastifyContentTypeParser, type FastifyInstance, type FastifyRequest } from 'fastify'
import { Incoming, type ReceivedBody } from '../handler/incoming.js'
import { limitsOf } from '../handler/limits.js'
import { parseJson } from '../handler/parse-json.js'
import { HttpMediaTypeNotSupportedException } from '../http/index.js'
import type { Mime } from '../http/mime.js'
import { decoderFor, isUtf8 } from '../messages/charset.js'
import { FormFields, parseForm } from '../messages/form.js'
import { isJson } from '../messages/plain-converters.js'
import { hasCatchAllParser, lateParser } from './host-parsers.js'
import { addSkippingParser } from './skip-parsers.js'
import { readBody } from './read-body.js'

const OWN_TYPES = ['application/json', 'text/plain', 'application/x-www-form-urlencoded']

export function isOwnType(mime: Mime | undefined): mime is Mime {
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
    const late =
      mime?.type === 'multipart' && !body ? lateParser(scope, `multipart/${mime.subtype}`) : undefined
    if (late) return late(request, payload, done)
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
  addSkippingParser(scope)
  if (!hasCatchAllParser(scope)) scope.addContentTypeParser('*', parser)
}

/** The value for `request.body`. A fault is kept, so that hooks and interceptors have their say first. */
export function parseBody(body: ReceivedBody, mime: Mime, request: FastifyRequest): unknown {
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
    const fields = new FormFields(limitsOf(request.server).parameters)
    body.form = isUtf8(charset)
      ? parseForm(decode(body.bytes), fields)
      : parseForm(body.bytes.toString('latin1'), fields, decode)
    return fields.toObject()
  } catch (error) {
    body.error = error as Error
    return undefined
  }
}
