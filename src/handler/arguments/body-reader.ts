import type { Type } from '../../binding/value-type.js'
import { formatMime, includesMime, sortBySpecificity, type Mime } from '../../http/mime.js'
import {
  HttpMediaTypeNotSupportedException,
  InvalidMediaTypeException,
  type HttpHeaders,
} from '../../http/index.js'
import { unsupportedType } from '../../mapping/refusal.js'
import { decoderFor, type Decoder } from '../../messages/charset.js'
import type { InputMessage } from '../../messages/converter.js'
import type { FormFields } from '../../messages/form.js'
import { OCTET_STREAM } from '../../messages/plain-converters.js'
import { Problem } from '../../support/problem.js'
import { andThen } from '../../support/values.js'
import type { Exchange } from '../exchange.js'
import type { Parameter } from '../handler-method.js'
import type { ReceivedBody } from '../incoming.js'
import { parseJson } from '../parse-json.js'
import type { ArgumentGetter, Setup } from '../setup.js'
import { requestAdviser } from './body-advice.js'

const EXPECTS_BODY = new Set(['POST', 'PUT', 'PATCH'])

class RequestInput implements InputMessage {
  readonly bytes: Buffer

  constructor(
    private readonly exchange: Exchange,
    private readonly received: ReceivedBody,
    readonly mime: Mime,
    private readonly decode: Decoder,
  ) {
    this.bytes = received.bytes
  }

  get headers(): HttpHeaders {
    return this.exchange.incoming.headers.toHttpHeaders()
  }

  form(): FormFields | undefined {
    if (this.received.error) throw this.received.error
    return this.received.form
  }

  text(): string {
    return this.decode(this.bytes)
  }

  json(): unknown {
    if (this.received.error) throw this.received.error
    // Fastify's copy, so that what hooks and a route's schema did to it counts.
    const { request } = this.exchange
    return this.received.isJson ? request.body : parseJson(this.bytes, this.decode, request)
  }
}

/** Reads the body as a `type` with the first converter that takes its media type. Gives `undefined` for no body. */
export function bodyReader(type: Type, parameter: Parameter, setup: Setup): ArgumentGetter {
  parameter.method.needs.body = true
  parameter.resolvedType = type
  const readers = setup.converters.flatMap((converter) => {
    const read = converter.readerFor(type)
    if (read === undefined) return []
    return {
      read,
      mediaTypes: converter.mediaTypes,
      advice: requestAdviser(parameter, type, converter, setup),
    }
  })
  if (readers.length === 0) {
    const description = `${String(parameter)} is a ${type.name}, which no converter can read a body as.`
    throw new Problem(
      'SPRING_UNREADABLE_BODY',
      description,
      'Put @Field on the properties that a body may set. To take the JSON as it came, type it by an interface, or write @RequestBody(Object).',
    )
  }
  const supported = [
    ...new Set(sortBySpecificity(readers.flatMap(({ mediaTypes }) => mediaTypes)).map(formatMime)),
  ]

  return (exchange) => {
    const { incoming, request } = exchange
    const mime = incoming.contentType ? incoming.mime : OCTET_STREAM
    if (mime === undefined) throw unsupportedType(incoming, supported)
    const decode = decoderFor(mime.parameters.get('charset'))
    if (decode === undefined) {
      const cause = new InvalidMediaTypeException(formatMime(mime), 'unknown charset')
      throw new HttpMediaTypeNotSupportedException(undefined, supported, undefined, cause)
    }
    const received = incoming.body?.bytes.length ? incoming.body : undefined
    const reader = readers.find(({ mediaTypes }) => mediaTypes.some((each) => includesMime(each, mime)))
    if (reader?.advice) {
      const { read, advice } = reader
      if (received === undefined) return advice.empty(exchange)
      const inputOf = (bytes: Buffer): InputMessage =>
        new RequestInput(exchange, bytes === received.bytes ? received : { bytes }, mime, decode)
      return advice.around(exchange, received.bytes, (bytes) => read(inputOf(bytes)))
    }
    if (reader) {
      const body = received && reader.read(new RequestInput(exchange, received, mime, decode))
      return body instanceof Promise ? andThen(body, (value) => value ?? undefined) : (body ?? undefined)
    }
    // A content type that only a parser of the host knows.
    if (type.kind === 'untyped' && received?.parsedByHost && request.body !== undefined) return request.body
    if (!EXPECTS_BODY.has(incoming.method) || (!incoming.contentType && !received)) return undefined
    // Spring names the type with the charset that it would have read it in.
    const charset = mime.parameters.has('charset') || !incoming.contentType ? '' : ';charset=UTF-8'
    throw new HttpMediaTypeNotSupportedException(formatMime(mime) + charset, supported, incoming.method)
  }
}
