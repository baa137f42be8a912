import type { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import multipart from '@fastify/multipart'
import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import type { PartInfo } from './stored-file.js'

type Headers = Record<string, string[] | undefined>

interface ParsedPart {
  readonly fieldname: string | undefined
  readonly filename: string | undefined
  readonly mimetype: string
  readonly file: Readable
}

export interface RawPart extends PartInfo {
  readonly headerSize: number
  readonly content: Readable
}

/**
 * The request methods of `@fastify/multipart`, taken without registering it. A registration would clash
 * with the host's, share its options, and add hooks to every route.
 */
const methods: Record<PropertyKey, unknown> = {}
const ignore = (): void => undefined
const collector = {
  initialConfig: {},
  decorateRequest: (name: PropertyKey, value: unknown) => void (methods[name] = value),
  hasRequestDecorator: () => true,
  decorate: ignore,
  addHook: ignore,
  addContentTypeParser: ignore,
}
multipart(collector as unknown as FastifyInstance, {}, ignore)

/** Each part as bytes, text fields included: the plugin would otherwise parse and truncate them its own way. */
export async function* parseParts(
  body: Readable,
  contentType: string,
  maxParts: number,
  log: FastifyBaseLogger,
): AsyncGenerator<RawPart> {
  const headersByFile = new WeakMap<Readable, Headers>()
  const pipe = body.pipe.bind(body)
  const raw = Object.assign(body, {
    headers: { 'content-type': contentType.replace(/^[^;]*/, 'multipart/form-data') },
    pipe: (busboy: NodeJS.WritableStream) => pipe(watchHeaders(busboy, headersByFile)),
  })
  const request = { ...methods, raw, log, isMultipart: () => true } as unknown as {
    parts(options: object): AsyncIterable<ParsedPart>
  }
  const options = {
    isPartAFile: () => true,
    preservePath: true,
    limits: { parts: maxParts, fileSize: Infinity },
  }
  for await (const { fieldname, filename, mimetype, file } of request.parts(options)) {
    const headers = headersByFile.get(file)
    yield {
      name: fieldname ?? '',
      originalFilename: filename,
      contentType: headers ? headers['content-type']?.[0]?.trim() : mimetype,
      headerSize: Object.entries(headers ?? {})
        .flat(2)
        .join('').length,
      content: file,
    }
  }
}

/** Busboy drops a part's charset and makes up a missing Content-Type. The splitter inside it has the headers as sent. */
function watchHeaders<T extends EventEmitter>(busboy: T, into: WeakMap<Readable, Headers>): T {
  const splitter = (busboy as { _parser?: { parser?: EventEmitter } })._parser?.parser
  let latest: Headers | undefined
  splitter?.prependListener('part', (part: EventEmitter) =>
    part.on('header', (headers: Headers) => (latest = headers)),
  )
  return busboy.prependListener('file', (_name: string, file: Readable) => latest && into.set(file, latest))
}
