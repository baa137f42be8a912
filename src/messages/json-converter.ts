import type { Type } from '../binding/value-type.js'
import { ProblemDetail } from '../http/index.js'
import { parseMime } from '../http/mime.js'
import { isSubclass } from '../support/values.js'
import { encoderFor, isUtf8 } from './charset.js'
import type { MessageConverter } from './converter.js'
import { checkWriting } from './json/check-writing.js'
import { jsonBodyReader } from './json/read-body.js'
import { Readers } from './json/read.js'
import type { JsonSettings } from './json/settings.js'
import { createJsonWriter } from './json/write.js'

const JSON_TYPES = [parseMime('application/json'), parseMime('application/*+json')]
const PROBLEM_TYPES = [parseMime('application/problem+json')]

export function createJsonConverter(settings: JsonSettings): MessageConverter {
  const readers = new Readers(settings)
  const write = createJsonWriter(settings)
  const checked = new WeakSet<Type>()
  return {
    mediaTypes: JSON_TYPES,
    isJson: true,
    readerFor(type) {
      const read = readers.of(type)
      return read && jsonBodyReader(read)
    },
    checkWriting(type) {
      if (!checked.has(type)) checkWriting(type, settings)
      checked.add(type)
    },
    writableTypes: (type) => (isSubclass(type, ProblemDetail) ? PROBLEM_TYPES : JSON_TYPES),
    writerFor(_type, mime) {
      const charset = mime.parameters.get('charset')
      // Jackson takes US-ASCII to mean UTF-8.
      if (isUtf8(charset) || charset?.toLowerCase() === 'us-ascii') return { mime, serialize: write }
      const encode = /^utf-(?:16|32)[bl]e$/i.test(charset ?? '') ? encoderFor(charset) : undefined
      return encode && { mime, serialize: (value) => encode(write(value)) }
    },
  }
}

export const jsonConverter = createJsonConverter({})
