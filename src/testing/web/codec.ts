import { resolveType } from '../../binding/resolve-type.js'
import type { TypeRef } from '../../binding/value-type.js'
import { loadConverters } from '../../client/converters.js'
import { RestClientException } from '../../client/exceptions.js'
import { DEFAULT_SETTINGS } from '../../client/settings.js'
import { writeBody } from '../../client/write-body.js'
import { HttpHeaders, MultiValueMap } from '../../http/index.js'
import { parseMime } from '../../http/mime.js'
import { jsonConverter } from '../../messages/json-converter.js'
import { fail } from '../matchers/expected.js'
import { misuse } from '../mvc/misuse.js'

const JSON_TYPE = parseMime('application/json')
const FORM = 'application/x-www-form-urlencoded'
const DECODABLE = /^(?:text\/event-stream|application\/(?:[^;]*\+)?(?:json|jsonl|(?:x-)?ndjson)) *(?:;|$)/i

/** Reads text as `type`, by the server's rules for JSON. Without a type it is plain JSON. */
export async function decode(text: string, type: TypeRef | undefined): Promise<unknown> {
  if (type === String) return text
  if (type === undefined) return JSON.parse(text)
  const resolved = resolveType(type)
  if (resolved.kind === 'schema') {
    const result = await resolved.schema['~standard'].validate(JSON.parse(text))
    if (!result.issues) return result.value
    throw new Error(`The body does not fit the schema: ${JSON.stringify(result.issues)}`)
  }
  const read = jsonConverter.readerFor(resolved)
  if (!read) throw misuse('expectBody()', `JSON cannot be read as ${resolved.name}.`, 'Give it @Field types.')
  return read({ mime: JSON_TYPE, bytes: Buffer.from(text), text: () => text, json: () => JSON.parse(text) })
}

/** A body that only happens to hold JSON would fail a real client too. */
export function assertDecodable(contentType: string | undefined, type: TypeRef | undefined): void {
  if (type === undefined || type === String || DECODABLE.test(contentType ?? '')) return
  fail('Content type', contentType, 'application/json')
}

/** The bytes of a request's body. It sets the content type where there is none. */
export async function encode(value: unknown, headers: Headers): Promise<Buffer> {
  const given = headers.get('content-type') ?? undefined
  const own = new HttpHeaders()
  // Only the writer knows the boundary.
  const type = value instanceof FormData ? undefined : (given ?? (isTextForm(value) ? FORM : undefined))
  if (type) own.set('Content-Type', type)
  const unwritable = () =>
    misuse('body()', `this cannot be written as ${given ?? 'JSON'}.`, 'Pass text, bytes or a form.')
  if (value == null || typeof value === 'function' || Symbol.asyncIterator in Object(value))
    throw unwritable()
  const bytes = await writeBody(value, own, await loadConverters(DEFAULT_SETTINGS)).catch(
    (error: unknown) => {
      // A test of bad input may pair them with any content type, even a malformed one.
      if (typeof value === 'string' || value instanceof Uint8Array) return Buffer.from(value)
      throw error instanceof RestClientException ? unwritable() : error
    },
  )
  if (own.contentType) headers.set('content-type', own.contentType)
  return bytes
}

function isTextForm(value: unknown): boolean {
  if (!(value instanceof MultiValueMap)) return false
  return [...(value as MultiValueMap<string, unknown>).values()]
    .flat()
    .every((each) => each == null || typeof each === 'string')
}
