const BATCH = 64

/** Gathers a stream's chunks. It joins them as they come, since a byte sent alone would cost a whole `Buffer`. */
export class ByteCollector {
  #joined: Buffer[] = []
  #recent: Buffer[] = []

  add(chunk: Buffer): void {
    if (this.#recent.push(chunk) === BATCH) this.#joined.push(Buffer.concat(this.#recent.splice(0)))
  }

  /** All that was added since the last call. */
  take(): Buffer {
    const chunks = this.#joined.length === 0 ? this.#recent : [...this.#joined, ...this.#recent]
    this.#joined = []
    this.#recent = []
    return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)
  }
}
