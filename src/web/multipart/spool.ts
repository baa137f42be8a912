import { randomUUID } from 'node:crypto'
import { open, rm, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { FastifyBaseLogger } from 'fastify'
import { ByteCollector } from '../../support/byte-collector.js'
import type { MultipartOptions } from './settings.js'
import { StoredFile, type PartInfo } from './stored-file.js'

const THRESHOLD = 64 * 1024

/** Stores the parts of one request, and removes their temporary files when nothing holds them any more. */
export class Spool {
  readonly #paths: string[] = []
  #holds = 0

  constructor(
    private readonly settings: MultipartOptions,
    private readonly log: FastifyBaseLogger,
  ) {}

  async store(info: PartInfo, content: AsyncIterable<Buffer>): Promise<StoredFile> {
    const { location = tmpdir(), fileSizeThreshold = THRESHOLD } = this.settings
    const held = new ByteCollector()
    let size = 0
    let path: string | undefined
    let file: FileHandle | undefined
    try {
      for await (const chunk of content) {
        size += chunk.length
        held.add(chunk)
        if (size <= fileSizeThreshold || info.originalFilename === undefined) continue
        if (file === undefined) {
          path = join(location, `upload-${randomUUID()}.tmp`)
          this.#paths.push(path)
          file = await open(path, 'ax', 0o600)
        }
        await file.appendFile(held.take())
      }
    } finally {
      await file?.close()
    }
    // Copied: a lone chunk is a view of the parser's larger buffer, which it would keep alive.
    return new StoredFile(info, size, path ?? Buffer.from(held.take()))
  }

  keepFor(work: Promise<unknown>): void {
    this.#holds++
    const release = (): void => {
      if (--this.#holds === 0) void this.clear()
    }
    work.then(release, release)
  }

  async clear(): Promise<void> {
    for (const path of this.#paths.splice(0)) {
      await rm(path, { force: true }).catch((err: unknown) =>
        this.log.error({ err }, `The temporary file ${path} could not be removed`),
      )
    }
  }
}
