import { createWriteStream, type PathLike } from 'node:fs'
import type { Readable, Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'

/**
 * An uploaded file. Its content is there until the response ends, so keep it with `transferTo`.
 * @example upload(@RequestParam('photo') photo: MultipartFile) { return photo.transferTo(path) }
 */
export abstract class MultipartFile {
  /** The name of the form's field. */
  abstract readonly name: string
  /** As the client sent it, `../` included: never make a path of it. Empty when no file was chosen. */
  abstract readonly originalFilename: string | undefined
  /** What the client says it is. */
  abstract readonly contentType: string | undefined
  /** In bytes. */
  abstract readonly size: number

  /** True when no file was chosen, or it has no content. */
  get isEmpty(): boolean {
    return this.size === 0
  }

  /** A new stream of the content, from its start. */
  abstract getInputStream(): Readable

  /** The whole content, in memory. */
  getBytes(): Promise<Buffer> {
    return buffer(this.getInputStream())
  }

  /** Writes the content to a path, replacing any file there, or to a stream, which it ends. */
  transferTo(destination: PathLike | Writable): Promise<void> {
    const isStream = typeof destination === 'object' && 'pipe' in destination
    return pipeline(this.getInputStream(), isStream ? destination : createWriteStream(destination))
  }
}
