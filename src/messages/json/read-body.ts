import { HttpMessageNotReadableException } from '../../http/index.js'
import { decoderFor, type Decoder } from '../charset.js'
import type { BodyReader, InputMessage } from '../converter.js'
import { jsonText } from './encoding.js'
import { NumberLiteral, reviveNumbers, withoutLiterals } from './literals.js'
import { ForbiddenKeyError } from './parse.js'
import { JsonMismatch, NEEDS_LITERALS, type Reader, type Reading } from './reading.js'

const AS_PARSED: Reading = { raw: (json) => json }

export function jsonBodyReader(read: Reader): BodyReader {
  return (input) => {
    try {
      return readMessage(input, read)
    } catch (error) {
      const place = error instanceof JsonMismatch && error.path ? ` at $${error.path}` : ''
      throw new HttpMessageNotReadableException(
        `JSON parse error: ${(error as Error).message}${place}`,
        error,
      )
    }
  }
}

function readMessage(input: InputMessage, read: Reader): unknown {
  let json: unknown
  let reading = AS_PARSED
  try {
    json = input.json()
  } catch (error) {
    if (!(error instanceof ForbiddenKeyError)) throw error
    json = error.json
    reading = {
      raw(part) {
        error.check(part)
        return part
      },
    }
  }
  try {
    return read(json, reading)
  } catch (error) {
    if (error !== NEEDS_LITERALS) throw error
    const source = jsonText(input.bytes, decoderFor(input.mime.parameters.get('charset')) as Decoder)
    const spelled = reviveNumbers(json, source, (_, text) => new NumberLiteral(text))
    return read(spelled, { raw: (part) => reading.raw(withoutLiterals(part)) })
  }
}
