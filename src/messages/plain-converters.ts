import { string } from '../binding/scalars.js'
import { ALL, parseMime, type Mime } from '../http/mime.js'
import { isSubclass } from '../support/values.js'
import { encoderFor } from './charset.js'
import type { MessageConverter } from './converter.js'

export const OCTET_STREAM = parseMime('application/octet-stream')

const TEXT_PLAIN = parseMime('text/plain')

export function isJson({ type, subtype }: Mime): boolean {
  return type === 'application' && (subtype === 'json' || subtype.endsWith('+json'))
}

export const bytesConverter: MessageConverter = {
  name: 'bytes',
  mediaTypes: [OCTET_STREAM, ALL],
  readerFor: (type) => (type.kind === 'bytes' ? (input) => input.bytes : undefined),
  writableTypes: (type) => (isSubclass(type, Uint8Array) ? bytesConverter.mediaTypes : []),
  writerFor: (_type, mime) => ({ mime, serialize: (value) => value as Uint8Array }),
}

export const textConverter: MessageConverter = {
  name: 'text',
  mediaTypes: [TEXT_PLAIN, ALL],
  readerFor: (type) => (type === string ? (input) => input.text() : undefined),
  writableTypes: (type) => (type === String ? textConverter.mediaTypes : []),
  writerFor(_type, chosen) {
    const mime = chosen === OCTET_STREAM ? TEXT_PLAIN : chosen
    const charset = mime.parameters.get('charset')
    const encode = encoderFor(charset)
    // JSON is UTF-8 by definition, and has no charset parameter.
    const parameters =
      charset !== undefined || isJson(mime)
        ? mime.parameters
        : new Map([...mime.parameters, ['charset', 'UTF-8']])
    return encode && { mime: { ...mime, parameters }, serialize: (value) => encode(value as string) }
  },
}
