import type { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { Incoming, type ReceivedBody } from '../../handler/incoming.js'
import { limitsOf } from '../../handler/limits.js'
import { onEnd } from '../../handler/response-end.js'
import { parseContentType } from '../../http/accept.js'
import type { MultipartFile } from '../../http/multipart-file.js'
import { decoderFor, type Decoder } from '../../messages/charset.js'
import { FormFields } from '../../messages/form.js'
import { toError } from '../../support/values.js'
import { excessOf } from './limits.js'
import { readParts } from './read-parts.js'
import { settingsByScope } from './settings.js'
import { Spool } from './spool.js'

/** A refused body up to this size is read away, since closing on a client in mid-send can cost it the answer. */
const MAX_SWALLOWED = 16 * 2 ** 20

/** Reads a multipart body into the request's `Incoming`. A fault is kept there, so that hooks have their say first. */
export async function receiveUpload(
  request: FastifyRequest,
  reply: FastifyReply,
  payload: Readable,
): Promise<ReceivedBody> {
  const incoming = Incoming.of(request.raw)
  const limits = limitsOf(request.server)
  const body = (incoming.body ??= { bytes: Buffer.alloc(0) })
  body.parsedByHost = false
  // A second routing finds it read.
  if (body.upload) body.error ??= excessOf(body.upload, limits)
  if (body.upload || body.error) return body

  const spool = new Spool(settingsByScope.get(request.server) ?? {}, request.log)
  try {
    const { parts, size } = await readParts(request, payload, spool)
    body.form = await fieldsOf(parts, limits.parameters)
    body.upload = { parts, size, keepFor: (work) => spool.keepFor(work) }
    spool.keepFor(new Promise<void>((resolve) => onEnd(reply.raw, resolve)))
  } catch (error) {
    body.error = toError(error)
    await spool.clear()
    const isShort = Number(request.headers['content-length']) <= MAX_SWALLOWED
    if (!isShort && request.raw.httpVersionMajor === 1) reply.raw.setHeader('connection', 'close')
  }
  payload.resume()
  return body
}

async function fieldsOf(parts: readonly MultipartFile[], limit: number): Promise<FormFields> {
  const fields = new FormFields(limit)
  for (const part of parts) {
    if (part.originalFilename === undefined) fields.add(part.name, decoderOf(part)(await part.getBytes()))
  }
  return fields
}

/** As in Spring, a field's Content-Type never fails a request: UTF-8 stands in. */
function decoderOf({ contentType }: MultipartFile): Decoder {
  const utf8 = decoderFor(undefined) as Decoder
  try {
    return (contentType && decoderFor(parseContentType(contentType).parameters.get('charset'))) || utf8
  } catch {
    return utf8
  }
}
