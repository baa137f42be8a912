import type { Readable } from 'node:stream'
import type { Exchange } from '../../handler/exchange.js'
import type { Context } from './context.js'
import { bytesFormat, formatFor, type Format } from './item-formats.js'
import { pump, type Chunk } from './pump.js'

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] === 'function'
}

/** An iterable that can be stopped while it waits, which a stream's own iterator can't. */
interface Items {
  next(): Promise<IteratorResult<unknown> | { done: true; value?: unknown }>
  release(): unknown
  /** True when it is a body as it stands, to be framed in no way. */
  isRaw(first: unknown): boolean
}

function itemsOf(iterable: AsyncIterable<unknown>): Items {
  if ('getReader' in iterable) {
    const reader = (iterable as ReadableStream<unknown>).getReader()
    return {
      next: () => reader.read(),
      release: () => reader.cancel(),
      isRaw: (first) => first === undefined || first instanceof Uint8Array,
    }
  }
  const iterator = iterable[Symbol.asyncIterator]()
  const next = () => iterator.next()
  if (!('pipe' in iterable && 'destroy' in iterable))
    return { next, release: () => iterator.return?.(), isRaw: () => false }
  // It may fail without ever being read, as a missing file does under HEAD.
  const stream = (iterable as Readable).on('error', () => {})
  return { next, release: () => stream.destroy(), isRaw: () => !stream.readableObjectMode }
}

export function writeIterable(
  iterable: AsyncIterable<unknown>,
  exchange: Exchange,
  context: Context,
): Promise<void> {
  const items = itemsOf(iterable)
  const choose = (first: unknown): Format =>
    items.isRaw(first) ? bytesFormat(exchange, context) : formatFor(first, exchange, context)
  let format: Format | undefined
  let isDone = false

  async function* chunks(): AsyncGenerator<Chunk> {
    let step = await items.next()
    const isEmpty = step.done === true
    format = choose(isEmpty ? undefined : step.value)
    source.isWaiting = false
    source.isFeed = format.isFeed === true
    for (let isFirst = true; !step.done; isFirst = false, step = await items.next())
      yield format.write(step.value, isFirst)
    isDone = true
    yield format.end?.(isEmpty) ?? ''
  }

  const source = {
    chunks,
    isFeed: false,
    isWaiting: !items.isRaw(undefined),
    begin: () => void exchange.reply.header('content-type', (format ?? choose(undefined)).contentType),
    release: () => (isDone ? undefined : items.release()),
  }
  return pump(source, exchange, context)
}
