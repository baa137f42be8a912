import { scan } from 'secure-json-parse'
import { mapOf, resolveType, untyped } from '../binding/resolve-type.js'
import type { Type, TypeRef } from '../binding/value-type.js'
import { ProblemDetail } from '../http/index.js'
import { formatMime, includesMime, sortBySpecificity } from '../http/mime.js'
import { decoderFor } from '../messages/charset.js'
import type { InputMessage } from '../messages/converter.js'
import { jsonText } from '../messages/json/encoding.js'
import { ForbiddenKeyError, parseExactly } from '../messages/json/parse.js'
import { DEFAULT_LIMITS } from '../support/limits.js'
import { Problem } from '../support/problem.js'
import type { Converters } from './converters.js'
import { RestClientException, UnknownContentTypeException } from './exceptions.js'
import type { ClientHttpResponse } from './messages.js'
import { applySchemas, toProblemDetail } from './shape-body.js'
import { mimeOf } from './text.js'

export interface ResponseReader {
  /** The media types that it can read. */
  readonly mediaTypes: () => string[]
  readonly read: (response: ClientHttpResponse) => Promise<unknown>
}

/** Throws on a type that nothing can read, so ask before the request is sent. */
export function responseReader(ref: TypeRef, converters: Converters): ResponseReader {
  const type: Type = ref === ProblemDetail ? untyped : resolveType(ref === Map ? mapOf(Object) : ref)
  const readers = converters.flatMap((converter) => {
    const read = converter.readerFor(type)
    return read ? { read, mediaTypes: converter.mediaTypes } : []
  })
  if (readers.length === 0) {
    const fix = 'Put @Field on its properties, or ask for Object to take the JSON as it came.'
    throw new Problem('SPRING_UNREADABLE_BODY', `No converter can read a body as a ${type.name}.`, fix)
  }
  const shape = (value: unknown, { statusCode }: ClientHttpResponse): unknown => {
    if (ref === ProblemDetail) return toProblemDetail(value, statusCode)
    return applySchemas(type, value)
  }
  return {
    mediaTypes: () => {
      const mimes = sortBySpecificity(readers.flatMap(({ mediaTypes }) => mediaTypes))
      return [...new Set(mimes.map((mime) => `${mime.type}/${mime.subtype}`))]
    },
    async read(response) {
      if (response.body.length === 0) return undefined
      const mime = mimeOf(response.headers)
      const reader = readers.find(({ mediaTypes }) => mediaTypes.some((each) => includesMime(each, mime)))
      const subject = `type [${type.name}] and content type [${formatMime(mime)}]`
      if (!reader) {
        const message = `Could not extract response: no suitable HttpMessageConverter found for response ${subject}`
        throw new UnknownContentTypeException(message, response)
      }
      try {
        const value = await reader.read(inputOf(response))
        return value === null || value === undefined ? undefined : await shape(value, response)
      } catch (error) {
        throw new RestClientException(`Error while extracting response for ${subject}`, error)
      }
    },
  }
}

function inputOf({ headers, body }: ClientHttpResponse): InputMessage {
  const mime = mimeOf(headers)
  const charset = mime.parameters.get('charset')
  const refuse = (bytes: Buffer): string => {
    throw new RangeError(`${bytes.length} bytes are in the unknown charset ${charset}`)
  }
  const decoder = decoderFor(charset) ?? refuse
  return {
    mime,
    headers,
    bytes: body,
    text: () => decoder(body),
    json: () => parseJson(jsonText(body, decoder)),
  }
}

function parseJson(text: string): unknown {
  const json = parseExactly(text, DEFAULT_LIMITS)
  const check = (part: unknown): void => {
    if (typeof part === 'object' && part !== null) scan(part)
  }
  try {
    check(json)
  } catch {
    throw new ForbiddenKeyError(json, check)
  }
  return json
}
