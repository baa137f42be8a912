import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { type HttpHeaders, MultiValueMap } from '../http/index.js'
import { formatMime, includesMime, isConcrete, parseMime, type Mime } from '../http/mime.js'
import { MultipartFile } from '../http/multipart-file.js'
import { classOf, isPlainObject } from '../support/values.js'
import type { Converters } from './converters.js'
import { RestClientException } from './exceptions.js'
import { typeOfBlob } from './file-type.js'
import { writeParts } from './multipart.js'

const FORM = 'application/x-www-form-urlencoded'

/** The bytes of a body. Sets `Content-Type` in `headers` where it is missing. */
export async function writeBody(
  body: unknown,
  headers: HttpHeaders,
  converters: Converters,
): Promise<Buffer> {
  if (body === undefined || body === null) return Buffer.alloc(0)
  if (body instanceof URLSearchParams) headers.contentType ??= FORM
  if (body instanceof FormData || body instanceof MultiValueMap) headers.contentType ??= 'multipart/form-data'
  if (body instanceof Blob) headers.contentType ??= typeOfBlob(body)
  if (body instanceof MultipartFile) headers.contentType ??= body.contentType
  const mime = headers.contentType === undefined ? undefined : parseMime(headers.contentType)
  const isMultipart = mime?.type === 'multipart'
  const fields = isMultipart || `${mime?.type}/${mime?.subtype}` === FORM ? fieldsOf(body) : undefined
  if (fields && isMultipart)
    return writeParts(fields, mime, headers, (part, own) => writeBody(part, own, converters))
  return convert(fields ?? (await contentOf(body)), mime, headers, converters)
}

async function contentOf(body: {}): Promise<{}> {
  if (body instanceof Blob) return Buffer.from(await body.arrayBuffer())
  if (body instanceof ArrayBuffer) return Buffer.from(body)
  if (body instanceof MultipartFile) return body.getBytes()
  if (body instanceof Readable || body instanceof ReadableStream) return buffer(body)
  // As JSON, these would be an empty object.
  if (body instanceof Promise) throw new TypeError('The body is a promise. Await it first.')
  return body instanceof URLSearchParams || body instanceof FormData ? (fieldsOf(body) ?? body) : body
}

function fieldsOf(body: unknown): MultiValueMap<string, unknown> | undefined {
  const isIterable = body instanceof Map || body instanceof URLSearchParams || body instanceof FormData
  if (!isIterable && !isPlainObject(body)) return undefined
  const fields = new MultiValueMap<string, unknown>()
  for (const [name, value] of isIterable ? (body as Iterable<[string, unknown]>) : Object.entries(body))
    if (value !== undefined) fields.addAll(name, Array.isArray(value) ? value : [value])
  return fields
}

function convert(value: {}, mime: Mime | undefined, headers: HttpHeaders, converters: Converters): Buffer {
  const type = classOf(value)
  for (const converter of converters) {
    const writable = converter.writableTypes(type)
    const chosen = mime
      ? writable.some((each) => includesMime(each, mime)) && mime
      : writable.find(isConcrete)
    const writer = chosen && converter.writerFor(type, chosen)
    if (!writer) continue
    headers.contentType ??= formatMime(writer.mime)
    const header = (name: string, values: unknown): void => headers.set(name, values as string | string[])
    return Buffer.from(writer.serialize(value, { header }))
  }
  const wanted = mime ? ` and content type "${formatMime(mime)}"` : ''
  throw new RestClientException(`No HttpMessageConverter for ${type.name}${wanted}`)
}
