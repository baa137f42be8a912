import { finished, Transform, type Readable } from 'node:stream'
import type { FastifyRequest } from 'fastify'
import { limitsOf } from '../../handler/limits.js'
import { MultipartException } from '../../http/index.js'
import type { MultipartFile } from '../../http/multipart-file.js'
import { partTooLarge, requestTooLarge, tooLarge, tooManyParts } from './limits.js'
import { parseParts, type RawPart } from './parser.js'
import type { Spool } from './spool.js'

const MAX_PART_HEADERS = 16 * 1024

/** Stores the parts of a body, and stops at the first byte over a limit. */
export async function readParts(
  request: FastifyRequest,
  payload: Readable,
  spool: Spool,
): Promise<{ parts: MultipartFile[]; size: number }> {
  const limits = limitsOf(request.server)
  const { bodyLimit } = request.routeOptions
  if (Number(request.headers['content-length']) > limits.requestSize) throw requestTooLarge(limits)
  let size = 0
  let textSize = 0
  const counted = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      size += chunk.length
      done(size > limits.requestSize ? requestTooLarge(limits) : null, chunk)
    },
  }).on('error', () => undefined)

  /** What goes wrong in the body is the client's fault. What goes wrong on the disk is not, and never comes here. */
  async function* blamed<T>(source: AsyncIterable<T>): AsyncGenerator<T> {
    try {
      yield* source
    } catch (thrown) {
      const cause = counted.errored ?? thrown
      if (cause instanceof MultipartException) throw cause
      if ((cause as { code?: string }).code === 'FST_PARTS_LIMIT') throw tooManyParts(limits)
      throw new MultipartException('Failed to parse multipart request', cause)
    }
  }

  async function* limited({ name, originalFilename, content }: RawPart): AsyncGenerator<Buffer> {
    let length = 0
    for await (const chunk of blamed<Buffer>(content)) {
      length += chunk.length
      if (length > limits.fileSize) throw partTooLarge(name, limits)
      // Text stays in memory, however large files may be.
      if (originalFilename === undefined && (textSize += chunk.length) > bodyLimit)
        throw tooLarge('The text of the fields', bodyLimit, 'bodyLimit')
      yield chunk
    }
  }

  const stopWatching = finished(payload, { writable: false }, (error) => error && counted.destroy(error))
  payload.pipe(counted)
  const parts: MultipartFile[] = []
  try {
    const contentType = request.raw.headers['content-type'] as string
    for await (const part of blamed(parseParts(counted, contentType, limits.parts, request.log))) {
      if (part.headerSize > MAX_PART_HEADERS)
        throw tooLarge('The header of a part', MAX_PART_HEADERS, 'fixed')
      const stored = await spool.store(part, limited(part))
      if (part.name !== '') parts.push(stored)
    }
    return { parts, size }
  } finally {
    stopWatching()
    payload.unpipe(counted)
    counted.destroy()
  }
}
