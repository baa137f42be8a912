import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'

/** Content to download. One that knows its length answers `Range` requests. */
export abstract class Resource {
  /** Tells the media type to a client that asks for `application/octet-stream`. */
  readonly filename: string | undefined = undefined

  /** In bytes. `undefined` when it can be read only once, from the start. */
  abstract contentLength(): Promise<number | undefined>

  /** The content, or the bytes from `start` to `end`, both included. */
  abstract getInputStream(range?: { readonly start: number; readonly end: number }): Readable
}

/**
 * A file. The path is used as given, so never build it from a client's text unchecked.
 * @example ResponseEntity.ok().contentType('application/pdf').body(new FileSystemResource(report.path))
 */
export class FileSystemResource extends Resource {
  override readonly filename: string
  readonly path: string

  constructor(path: string | URL) {
    super()
    this.path = typeof path === 'string' ? path : fileURLToPath(path)
    this.filename = basename(this.path)
  }

  /** False for a folder too. */
  exists(): Promise<boolean> {
    return stat(this.path).then(
      (found) => found.isFile(),
      () => false,
    )
  }

  /** In milliseconds since 1970. */
  async lastModified(): Promise<number> {
    return Math.floor((await stat(this.path)).mtimeMs)
  }

  async contentLength(): Promise<number> {
    const found = await stat(this.path)
    if (!found.isFile()) throw new Error(`${this.path} is not a file`)
    return found.size
  }

  getInputStream(range?: { readonly start: number; readonly end: number }): Readable {
    return createReadStream(this.path, range && { start: range.start, end: range.end })
  }
}

/** Bytes in memory. */
export class ByteArrayResource extends Resource {
  constructor(readonly byteArray: Uint8Array) {
    super()
  }

  async contentLength(): Promise<number> {
    return this.byteArray.length
  }

  getInputStream(range?: { readonly start: number; readonly end: number }): Readable {
    return Readable.from([this.byteArray.subarray(range?.start, range && range.end + 1)], {
      objectMode: false,
    })
  }
}

/** A Node or web stream, read once. It has no length and ignores `Range`. */
export class InputStreamResource extends Resource {
  readonly #stream: Readable

  constructor(stream: AsyncIterable<Uint8Array | string>) {
    super()
    if (stream instanceof Readable) this.#stream = stream
    else if ('getReader' in stream) this.#stream = Readable.fromWeb(stream as never)
    else this.#stream = Readable.from(stream, { objectMode: false })
    // An error before it is read stays on the stream, and is raised by the first read.
    this.#stream.on('error', () => {})
  }

  async contentLength(): Promise<undefined> {
    return undefined
  }

  getInputStream(): Readable {
    return this.#stream
  }
}
