import { randomUUID } from 'node:crypto'
import type { Readable } from 'node:stream'
import type { Exchange } from '../../handler/exchange.js'
import type { Context } from './context.js'
import { offering, typeOfFile } from './media.js'
import { pump, type Chunk } from './pump.js'
import { lengthOf, parseRanges, type ByteRange } from './ranges.js'
import { InputStreamResource, type Resource } from './resource.js'

/** Spring offers JSON first for any object, a resource included. */
const negotiate = offering('application/json', 'application/*+json', '*/*')

interface Layout {
  readonly status?: number
  readonly headers: Readonly<Record<string, string>>
  /** Literal text, and ranges of the resource. `undefined` for all of a resource of unknown length. */
  readonly parts?: readonly (string | ByteRange)[]
}

export async function writeResource(resource: Resource, exchange: Exchange, context: Context): Promise<void> {
  const { reply } = exchange
  let input: Readable | undefined =
    resource instanceof InputStreamResource ? resource.getInputStream() : undefined
  const release = () => input?.destroy()
  if (exchange.isAnswered) return void release()
  if (input === undefined) reply.header('accept-ranges', 'bytes')
  let layout: Layout
  try {
    const type = contentTypeOf(resource, exchange, context)
    layout = layOut(await resource.contentLength(), type, exchange, context)
  } catch (error) {
    release()
    throw error
  }
  const { status, headers, parts } = layout

  async function* chunks(): AsyncGenerator<Chunk> {
    if (parts === undefined) return yield* (input ??= resource.getInputStream())
    for (const part of parts) {
      if (typeof part === 'string') {
        yield part
        continue
      }
      let missing = lengthOf(part)
      for await (const chunk of (input = resource.getInputStream(part)) as AsyncIterable<Chunk>) {
        missing -= Buffer.byteLength(chunk)
        if (missing < 0) break
        yield chunk
      }
      if (missing !== 0) throw new Error('The length of the resource changed while it was being sent')
    }
  }

  function begin(): void {
    reply.code(status ?? reply.statusCode).headers(headers)
    if (parts === undefined) reply.removeHeader('accept-ranges')
    else
      reply.header(
        'content-length',
        parts.reduce<number>((sum, part) => sum + sizeOf(part), 0),
      )
  }

  await pump({ chunks, begin, release }, exchange, context)
}

function sizeOf(part: string | ByteRange): number {
  return typeof part === 'string' ? Buffer.byteLength(part) : lengthOf(part)
}

function contentTypeOf({ filename }: Resource, exchange: Exchange, context: Context): string {
  const type = negotiate(exchange, context)
  return (type === 'application/octet-stream' && typeOfFile(filename)) || type
}

function layOut(size: number | undefined, type: string, exchange: Exchange, { maxRanges }: Context): Layout {
  const headers = { 'content-type': type }
  if (size === undefined) return { headers }
  const header = rangeHeader(exchange)
  const ranges = header ? parseRanges(header, size, maxRanges) : []
  if (!ranges) return { status: 416, headers: { ...headers, 'content-range': `bytes */${size}` }, parts: [] }
  const [first, second] = ranges
  if (!first) return { headers, parts: size === 0 ? [] : [{ start: 0, end: size - 1 }] }
  const describe = ({ start, end }: ByteRange) => `bytes ${start}-${end}/${size}`
  if (!second)
    return { status: 206, headers: { ...headers, 'content-range': describe(first) }, parts: ranges }
  const boundary = randomUUID()
  const parts = ranges.flatMap((range) => [
    `\r\n--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: ${describe(range)}\r\n\r\n`,
    range,
  ])
  return {
    status: 206,
    headers: { 'content-type': `multipart/byteranges; boundary=${boundary}` },
    parts: [...parts, `\r\n--${boundary}--`],
  }
}

/** `undefined` when the client's copy is stale, so that it needs the whole. */
function rangeHeader({ request: { headers }, reply }: Exchange): string | undefined {
  if (reply.statusCode !== 200) return undefined
  const condition = headers['if-range']
  if (typeof condition !== 'string') return headers.range
  const validator = reply.getHeader(condition.startsWith('"') ? 'etag' : 'last-modified')
  return condition === validator ? headers.range : undefined
}
