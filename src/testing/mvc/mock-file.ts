import { Readable } from 'node:stream'
import { MultipartFile } from '../../http/multipart-file.js'

type Content = Uint8Array | string | null | undefined

/**
 * A file to upload, or to hand to the code under test.
 * @example multipart('/photos').file(new MockMultipartFile('photo', 'leo.png', 'image/png', bytes))
 */
export class MockMultipartFile extends MultipartFile {
  readonly originalFilename: string
  readonly contentType: string | undefined
  /** @internal */
  readonly content: Buffer

  constructor(name: string, content: Content)
  constructor(
    name: string,
    filename: string | null | undefined,
    type: string | null | undefined,
    content: Content,
  )
  constructor(
    readonly name: string,
    ...rest: Content[]
  ) {
    super()
    const [filename, type, content] = rest.length === 1 ? ['', undefined, rest[0]] : rest
    this.originalFilename = (filename as string | null) ?? ''
    this.contentType = (type as string | null) ?? undefined
    this.content = Buffer.from(content ?? '')
  }

  get size(): number {
    return this.content.length
  }

  getInputStream(): Readable {
    return Readable.from([this.content], { objectMode: false })
  }
}

/**
 * A part of a multipart request, which is a file only if it has a file name.
 * @example multipart('/pets').part(new MockPart('pet', undefined, json, 'application/json'))
 */
export class MockPart {
  readonly submittedFileName: string | undefined
  readonly contentType: string | undefined
  /** @internal */
  readonly content: Buffer

  constructor(name: string, content: Content)
  constructor(name: string, filename: string | null | undefined, content: Content, type?: string)
  constructor(
    readonly name: string,
    ...rest: Content[]
  ) {
    const [filename, content, type] = rest.length === 1 ? [undefined, rest[0]] : rest
    this.submittedFileName = (filename as string | null) ?? undefined
    this.contentType = type as string | undefined
    this.content = Buffer.from(content ?? '')
  }
}
