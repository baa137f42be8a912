import { targetClass, type HttpInputMessage } from '../../handler/arguments/body-advice.js'
import { HttpHeaders } from '../../http/index.js'
import { formatMime, parseMime } from '../../http/mime.js'
import type { MessageConverter } from '../../messages/converter.js'
import { classOf, getOrCreate, type Class, type MaybePromise } from '../../support/values.js'

/** The response that a converter writes. Its body is what `write` returns. */
export interface HttpOutputMessage {
  readonly headers: HttpHeaders
}

/**
 * Reads or writes bodies of its media types, ahead of the built-in converters. `canRead` is asked at start-up,
 * and `canWrite` once for each class.
 * @example
 * const csv: HttpMessageConverter<Point> = {
 *   supportedMediaTypes: ['text/csv'],
 *   canWrite: (type) => type === Point,
 *   write: ({ x, y }) => `${x},${y}`,
 * }
 */
export interface HttpMessageConverter<T = unknown> {
  readonly supportedMediaTypes: readonly string[]
  canRead?(type: Class): boolean
  /** Throw `HttpMessageNotReadableException` for a 400. */
  read?(type: Class, inputMessage: HttpInputMessage): MaybePromise<T>
  canWrite?(type: Class): boolean
  /** A string is sent as UTF-8. */
  write?(value: T, contentType: string, outputMessage: HttpOutputMessage): string | Uint8Array
}

export function adaptConverter(custom: HttpMessageConverter): MessageConverter {
  const mediaTypes = custom.supportedMediaTypes.map((type) => parseMime(type))
  const writable = new WeakMap<Class, typeof mediaTypes>()
  return {
    name: classOf(custom).name,
    mediaTypes,
    readerFor(type) {
      const target = targetClass(type)
      if (!custom.canRead?.(target)) return undefined
      return ({ bytes, mime, headers = new HttpHeaders({ 'content-type': formatMime(mime) }) }) =>
        custom.read?.(target, { headers, body: bytes })
    },
    writableTypes: (type) => getOrCreate(writable, type, () => (custom.canWrite?.(type) ? mediaTypes : [])),
    writerFor: (_type, mime) => ({
      mime,
      serialize(value, response) {
        const headers = new HttpHeaders()
        const body = custom.write?.(value, formatMime(mime), { headers })
        if (typeof body !== 'string' && !(body instanceof Uint8Array))
          throw new TypeError('write() must return a string or bytes')
        for (const [name, values] of headers) response?.header(name, values.length === 1 ? values[0] : values)
        return typeof body === 'string' ? body : Buffer.from(body.buffer, body.byteOffset, body.length)
      },
    }),
  }
}
