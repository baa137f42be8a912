import { parseMime, type Mime } from '../http/mime.js'
import type { HttpHeaders } from '../http/index.js'
import { decoderFor } from '../messages/charset.js'
import { OCTET_STREAM } from '../messages/plain-converters.js'

/** A missing or malformed `Content-Type` says nothing of the bytes. */
export function mimeOf(headers: HttpHeaders): Mime {
  try {
    return headers.contentType ? parseMime(headers.contentType) : OCTET_STREAM
  } catch {
    return OCTET_STREAM
  }
}

/** A body for people to read: in its charset if that is known, or else as UTF-8. */
export function textOf({ headers, body }: { readonly headers: HttpHeaders; readonly body: Buffer }): string {
  return decoderFor(mimeOf(headers).parameters.get('charset'))?.(body) ?? body.toString()
}
