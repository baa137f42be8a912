import type { TypeRef } from '../../binding/value-type.js'
import { assertDecodable, decode } from './codec.js'
import type { Exchange } from './exchange.js'
import { listOf } from '../../binding/resolve-type.js'

/** One event of a `text/event-stream`. As the type of a stream's items, it gives more than their data. */
export class ServerSentEvent {
  data?: string
  event?: string
  id?: string
  retry?: number
  comment?: string
}

/** The items of a body as they come: events, chunks for `Buffer`, lines, or the elements of a JSON array. */
export async function* itemsOf(exchange: Exchange, type: TypeRef | undefined): AsyncGenerator {
  const contentType = exchange.soFar().response.contentType ?? ''
  if (type === Buffer) {
    for await (const chunk of exchange.body.chunks()) yield Buffer.from(chunk)
  } else if (/^text\/event-stream/i.test(contentType)) {
    for await (const event of eventsOf(linesOf(exchange)))
      if (type === ServerSentEvent) yield event
      else if (event.data !== undefined) yield await decode(event.data, type)
  } else if (type !== String && /^application\/(?!stream\+)([^;]*\+)?json *(;|$)/i.test(contentType)) {
    const text = (await exchange.whole()).response.contentAsString
    if (/^\s*\[/.test(text)) yield* (await decode(text, type && listOf(type))) as unknown[]
    else if (!/^\s*(?:null\s*)?$/.test(text)) yield await decode(text, type)
  } else {
    for await (const line of linesOf(exchange)) {
      assertDecodable(contentType, type)
      if (line !== '' || type === String) yield await decode(line, type)
    }
  }
}

async function* linesOf(exchange: Exchange): AsyncGenerator<string> {
  const decoder = decoderOf(exchange.soFar().response.contentType ?? '')
  let rest = ''
  for await (const chunk of exchange.body.chunks()) {
    // A final CR may be half of a CRLF.
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n|\n|\r(?!$)/)
    rest = lines.pop()!
    yield* lines
  }
  rest += decoder.decode()
  if (rest !== '') yield rest.replace(/\r$/, '')
}

/** As for a whole body, an unknown charset is read as UTF-8. */
function decoderOf(contentType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/;\s*charset="?([^\s";]+)/i.exec(contentType)?.[1])
  } catch {
    return new TextDecoder()
  }
}

async function* eventsOf(lines: AsyncIterable<string>): AsyncGenerator<ServerSentEvent> {
  let event: ServerSentEvent | undefined
  for await (const line of lines) {
    if (line === '') {
      if (event) yield event
      event = undefined
      continue
    }
    event ??= new ServerSentEvent()
    const [, name, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line)!
    const joined = name === 'data' ? name : name === '' ? 'comment' : undefined
    if (joined) event[joined] = event[joined] === undefined ? value : `${event[joined]}\n${value}`
    else if (name === 'event' || name === 'id') event[name] = value
    else if (name === 'retry') event.retry = Number(value)
  }
}
