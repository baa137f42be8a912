import type { SaxesParser } from 'saxes'
import { HttpMessageNotReadableException, ProblemDetail } from '../../http/index.js'
import { parseMime } from '../../http/mime.js'
import type { Limits } from '../../support/limits.js'
import { isSubclass, toError } from '../../support/values.js'
import { isUtf8 } from '../charset.js'
import type { InputMessage, MessageConverter } from '../converter.js'
import type { PropertyDefaults } from '../property-names.js'
import { xmlText } from './encoding.js'
import { layouts } from './layout.js'
import { parseXml } from './parse.js'
import { xmlShaper } from './read.js'
import { xmlWriter } from './write.js'

const XML_TYPES = ['application/xml', 'text/xml', 'application/*+xml'].map((type) =>
  parseMime(`${type};charset=UTF-8`),
)
const PROBLEM_TYPES = [parseMime('application/problem+xml')]
const JSON_TYPE = parseMime('application/json')

interface Parts {
  readonly Parser: typeof SaxesParser
  /** Binds and writes the values, as Jackson's XML module leaves that to its core. */
  readonly json: MessageConverter
  readonly defaults: PropertyDefaults
  readonly limits: Limits
}

export function createXmlConverter({ Parser, json, defaults, limits }: Parts): MessageConverter {
  const layoutOf = layouts(defaults)
  const shape = xmlShaper(layoutOf, limits.digits)
  const jsonWriter = json.writerFor(Object, JSON_TYPE)
  const serialize = xmlWriter((value) => jsonWriter?.serialize(value) as string, layoutOf)

  return {
    name: 'xml',
    mediaTypes: XML_TYPES,
    readerFor(type) {
      const bind = type.kind === 'multimap' ? undefined : json.readerFor(type)
      if (bind === undefined) return undefined
      return (input) => {
        let shaped: unknown
        try {
          shaped = shape(parseXml(xmlText(input), Parser, limits.depth), type)
        } catch (cause) {
          throw new HttpMessageNotReadableException(`XML parse error: ${toError(cause).message}`, cause)
        }
        return bind(asJson(shaped))
      }
    },
    writableTypes: (type) => (isSubclass(type, ProblemDetail) ? PROBLEM_TYPES : XML_TYPES),
    writerFor: (_type, mime) => (isUtf8(mime.parameters.get('charset')) ? { mime, serialize } : undefined),
  }
}

function asJson(value: unknown): InputMessage {
  return {
    mime: JSON_TYPE,
    get bytes() {
      return Buffer.from(JSON.stringify(value))
    },
    text: () => JSON.stringify(value),
    json: () => value,
  }
}
