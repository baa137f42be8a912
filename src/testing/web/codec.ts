import { resolveType } from '../../binding/resolve-type.js'
import type { TypeRef } from '../../binding/value-type.js'
import { parseMime } from '../../http/mime.js'
import { jsonConverter } from '../../messages/json-converter.js'
import { classOf } from '../../support/values.js'
import { misuse } from '../mvc/misuse.js'

const JSON_TYPE = parseMime('application/json')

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

/** The bytes of a request's body. It sets the content type where there is none. */
export async function encode(value: unknown, headers: Headers): Promise<Buffer> {
  const given = headers.get('content-type')
  if (value instanceof Map && given?.startsWith('application/x-www-form-urlencoded')) {
    const fields = new URLSearchParams()
    for (const [name, values] of value as Map<string, unknown>)
      for (const each of [values].flat()) fields.append(name, String(each))
    return encode(fields, headers)
  }
  if (
    typeof value === 'string' ||
    [Uint8Array, Blob, FormData, URLSearchParams].some((each) => value instanceof each)
  ) {
    const encoded = new Response(value as string)
    const type = encoded.headers.get('content-type') ?? 'application/octet-stream'
    // Only the encoder knows the boundary.
    if (!given || value instanceof FormData) headers.set('content-type', type)
    return Buffer.from(await encoded.arrayBuffer())
  }
  const mime = given ? parseMime(given) : JSON_TYPE
  const isValue = value != null && typeof value !== 'function' && !(Symbol.asyncIterator in Object(value))
  const writer = isValue && /(^|\+)json$/.test(mime.subtype) && jsonConverter.writerFor(classOf(value), mime)
  if (!writer)
    throw misuse('body()', `this cannot be written as ${given ?? 'JSON'}.`, 'Pass text, bytes or a form.')
  if (!given) headers.set('content-type', 'application/json')
  return Buffer.from(writer.serialize(value))
}
