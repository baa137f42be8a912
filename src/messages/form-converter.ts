import { MultiValueMap } from '../http/index.js'
import { parseMime } from '../http/mime.js'
import { isSubclass } from '../support/values.js'
import { decoderFor, encoderFor } from './charset.js'
import type { InputMessage, MessageConverter } from './converter.js'
import { FormFields, parseForm } from './form.js'

const FORM_TYPES = [parseMime('application/x-www-form-urlencoded')]

/** A form body as a `MultiValueMap`, without the fields of the query. */
export const formConverter: MessageConverter = {
  name: 'form',
  mediaTypes: FORM_TYPES,
  readerFor: (type) => (type.kind === 'multimap' ? (input) => fieldsOf(input).toMap() : undefined),
  writableTypes: (type) => (isSubclass(type, MultiValueMap) ? FORM_TYPES : []),
  writerFor(_type, mime) {
    const encode = encoderFor(mime.parameters.get('charset'))
    if (encode === undefined) return undefined
    const escape = (text: unknown): string =>
      Buffer.from(encode(String(text)))
        .toString('latin1')
        .replace(/[^\w.*-]/g, (byte) =>
          byte === ' ' ? '+' : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
        )
    const pair = (name: unknown, value: unknown): string =>
      value === undefined || value === null ? escape(name) : `${escape(name)}=${escape(value)}`
    return {
      mime,
      serialize: (map) =>
        [...(map as MultiValueMap)]
          .flatMap(([name, values]) => values.map((value) => pair(name, value)))
          .join('&'),
    }
  },
}

function fieldsOf(input: InputMessage): FormFields {
  const decode = decoderFor(input.mime.parameters.get('charset'))
  return input.form?.() ?? parseForm(input.bytes.toString('latin1'), new FormFields(), decode)
}
