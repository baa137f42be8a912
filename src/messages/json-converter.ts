import { HttpMessageNotReadableException, ProblemDetail } from '../http/index.js'
import { parseMime } from '../http/mime.js'
import { isSubclass } from '../support/values.js'
import { isUtf8 } from './charset.js'
import type { MessageConverter } from './converter.js'
import { jsonBinder } from './json-read.js'
import { writeJson } from './json-write.js'

const JSON_TYPES = [parseMime('application/json'), parseMime('application/*+json')]
const PROBLEM_TYPES = [parseMime('application/problem+json')]

export const jsonConverter: MessageConverter = {
  mediaTypes: JSON_TYPES,
  isJson: true,
  readerFor(type) {
    const bind = jsonBinder(type)
    if (bind === undefined) return undefined
    return (input) => {
      try {
        return bind(input.json())
      } catch (error) {
        throw new HttpMessageNotReadableException(`JSON parse error: ${(error as Error).message}`, error)
      }
    }
  },
  writableTypes: (type) => (isSubclass(type, ProblemDetail) ? PROBLEM_TYPES : JSON_TYPES),
  writerFor: (_type, mime) =>
    isUtf8(mime.parameters.get('charset')) ? { mime, serialize: writeJson } : undefined,
}
