import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { MultipartFile } from '../../http/multipart-file.js'

export type PartInfo = Pick<MultipartFile, 'name' | 'originalFilename' | 'contentType'>

/** A part whose content is in memory, or in the temporary file at a path. */
export class StoredFile extends MultipartFile {
  readonly name: string
  readonly originalFilename: string | undefined
  readonly contentType: string | undefined
  readonly #content: Buffer | string

  constructor(
    info: PartInfo,
    readonly size: number,
    content: Buffer | string,
  ) {
    super()
    this.name = info.name
    this.originalFilename = info.originalFilename
    this.contentType = info.contentType
    this.#content = content
  }

  override getInputStream(): Readable {
    const content = this.#content
    if (typeof content === 'string') return createReadStream(content)
    return Readable.from([Buffer.from(content)], { objectMode: false })
  }

  override async getBytes(): Promise<Buffer> {
    return typeof this.#content === 'string' ? readFile(this.#content) : Buffer.from(this.#content)
  }
}
