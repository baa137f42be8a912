import type { Exchange } from '../../handler/exchange.js'
import { parseAccept, parseContentType } from '../../http/accept.js'
import { HttpMessageNotWritableException } from '../../http/index.js'
import { formatMime, type Mime } from '../../http/mime.js'
import { positiveTypes } from '../../mapping/media-expression.js'
import { matchProduces } from '../../mapping/produces-condition.js'
import { encoderFor } from '../../messages/charset.js'
import { isJson } from '../../messages/plain-converters.js'
import type { Context } from './context.js'
import { offering } from './media.js'
import type { Chunk } from './pump.js'
import { serializeItem } from './serialize.js'
import { SseEvent, type Item } from './sse-event.js'

/** How the items of an iterable make a body. */
export interface Format {
  readonly contentType: string
  readonly isFeed?: boolean
  write(item: unknown, isFirst: boolean): Chunk
  end?(isEmpty: boolean): Chunk
}

const EVENT_STREAM = 'text/event-stream'
const JSON_LINES = ['application/x-ndjson', 'application/jsonl']
const bytesType = offering('application/octet-stream', '*/*')
const textType = offering('text/plain', '*/*')
const jsonType = offering('application/json', 'application/*+json')

export function bytesFormat(exchange: Exchange, context: Context): Format {
  return {
    contentType: bytesType(exchange, context),
    write: (data) => serializeItem({ data }, context.setup),
  }
}

/** The type of the items is erased, so the first one stands for all. */
export function formatFor(first: unknown, exchange: Exchange, context: Context): Format {
  const { setup } = context
  const plain = (item: Item) => serializeItem(item, setup)
  const wanted = wantedTypes(exchange, context)
  const events = wanted.find((mime) => essence(mime) === EVENT_STREAM)
  if (events || first instanceof SseEvent) {
    const contentType = events ? formatMime(events) : EVENT_STREAM
    return { contentType, isFeed: true, write: (item) => SseEvent.of(item).format(plain) }
  }
  if (first instanceof Uint8Array) return bytesFormat(exchange, context)
  if (typeof first === 'string') {
    const contentType = textType(exchange, context)
    const encode = encoderFor(parseContentType(contentType).parameters.get('charset'))
    if (!encode) throw new HttpMessageNotWritableException(`Text can't be written as ${contentType}`)
    return { contentType, write: (data) => (typeof data === 'string' ? encode(data) : plain({ data })) }
  }
  const writer = setup.converters
    .find((each) => each.isJson)
    ?.writerFor(Object, parseContentType('application/json'))
  if (!writer) throw new HttpMessageNotWritableException('No converter writes JSON')
  const json = (item: unknown) => String(writer.serialize(item ?? null))
  const lines = wanted.find((mime) => JSON_LINES.includes(essence(mime)))
  // JSON has line breaks only as indentation.
  if (lines)
    return { contentType: essence(lines), write: (item) => `${json(item).replace(/\r?\n */g, '')}\n` }
  const contentType = jsonType(exchange, context)
  if (first !== undefined && !isJson(parseContentType(contentType)))
    throw new HttpMessageNotWritableException(`A stream of objects can't be written as ${contentType}`)
  return {
    contentType,
    write: (item, isFirst) => (isFirst ? '[' : ',') + json(item),
    end: (isEmpty) => (!isJson(parseContentType(contentType)) ? '' : isEmpty ? '[]' : ']'),
  }
}

function essence({ type, subtype }: Mime): string {
  return `${type}/${subtype}`
}

function wantedTypes({ reply, incoming }: Exchange, { method }: Context): readonly Mime[] {
  const preset = reply.getHeader('content-type')
  if (preset !== undefined) return [parseContentType(String(preset))]
  try {
    const produced = positiveTypes(matchProduces(method.context.produces, incoming.accept ?? '') ?? [])
    return produced.length > 0 ? produced : parseAccept(incoming.accept).filter(({ quality }) => quality > 0)
  } catch {
    // Negotiating the type refuses a malformed Accept.
    return []
  }
}
