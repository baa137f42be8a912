import { isErasedCollection, mapOf, resolveType, untyped } from '../../binding/resolve-type.js'
import { nameOf, unknownType } from '../../handler/arguments/named-value.js'
import { parseJson } from '../../handler/parse-json.js'
import type { ArgumentResolver } from '../../handler/setup.js'
import { parseContentType } from '../../http/accept.js'
import { HttpMediaTypeNotSupportedException } from '../../http/index.js'
import { formatMime, includesMime, sortBySpecificity, type Mime } from '../../http/mime.js'
import type { MultipartFile } from '../../http/multipart-file.js'
import { decoderFor } from '../../messages/charset.js'
import { OCTET_STREAM } from '../../messages/plain-converters.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes } from '../../support/shape.js'
import { RequestPart } from './decorators.js'
import { missingPart, PART } from './files.js'
import { tooLarge } from './limits.js'

/** Reads a part as `@RequestBody` reads a body. */
export const requestParts: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(RequestPart)
  if (!attributes) return undefined
  checkAttributes(attributes, PART)
  const name = nameOf(parameter, attributes, RequestPart, setup)
  const ref = attributes.type ?? parameter.parameterType
  // With no type at all, a file can't be told from JSON.
  if (ref === undefined || isErasedCollection(ref))
    throw unknownType(
      parameter,
      (example) => `@RequestPart('${name}', ${example.replace(/int|String/, 'MultipartFile')})`,
    )
  const type = ref === Object ? untyped : resolveType(ref === Map ? mapOf(Object) : ref)
  parameter.method.needs.fields = true
  parameter.resolvedType = type
  const readers = setup.converters.flatMap((converter) => {
    const read = converter.readerFor(type)
    return read ? { read, mediaTypes: converter.mediaTypes } : []
  })
  if (readers.length === 0) {
    throw new Problem(
      'SPRING_UNREADABLE_BODY',
      `${String(parameter)} is a ${type.name}, which no converter can read a part as.`,
      `Make it a MultipartFile, or write @RequestPart('${name}', Object) to take the JSON as it came.`,
    )
  }
  const offered = sortBySpecificity(readers.flatMap(({ mediaTypes }) => mediaTypes))
  const supported = [...new Set(offered.map(formatMime))]

  return async ({ incoming, request }) => {
    const part = incoming.parts.find((each) => each.name === name)
    let value: unknown
    if (part && !part.isEmpty) {
      const mime = mimeOf(part)
      const decode = mime && decoderFor(mime.parameters.get('charset'))
      const reader =
        mime && readers.find(({ mediaTypes }) => mediaTypes.some((each) => includesMime(each, mime)))
      if (!mime || !decode || !reader)
        throw new HttpMediaTypeNotSupportedException(mime && formatMime(mime), supported, incoming.method)
      const { bodyLimit } = request.routeOptions
      if (part.size > bodyLimit) throw tooLarge(`The part "${name}"`, bodyLimit, 'bodyLimit')
      const bytes = await part.getBytes()
      value = await reader.read({
        mime,
        bytes,
        text: () => decode(bytes),
        json: () => parseJson(bytes, decode, request),
      })
    }
    if ((value === undefined || value === null) && attributes.required !== false)
      throw missingPart(name, incoming)
    return value ?? undefined
  }
}

function mimeOf({ contentType }: MultipartFile): Mime | undefined {
  try {
    return contentType ? parseContentType(contentType) : OCTET_STREAM
  } catch {
    return undefined
  }
}
