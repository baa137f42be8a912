const MAX_BODY_MIB = 64

/** A response's body, read on demand and kept, so that any number of checks can see it. */
export class Body {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  readonly #chunks: Uint8Array[] = []
  #size = 0
  #reading: Promise<boolean> | undefined

  constructor(response: Response) {
    this.#reader = response.body?.getReader()
  }

  get soFar(): Buffer {
    return Buffer.concat(this.#chunks)
  }

  async whole(): Promise<Buffer> {
    while (await this.#more());
    return this.soFar
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < this.#chunks.length || (await this.#more()); at++) yield this.#chunks[at]!
  }

  async cancel(): Promise<void> {
    // A body that broke has told its reader already.
    await this.#reader?.cancel().catch(() => {})
  }

  /** False at the end. A failure stays, so that a part is never taken for the whole. */
  #more(): Promise<boolean> {
    return (this.#reading ??= this.#read().then((hasMore) => {
      if (hasMore) this.#reading = undefined
      return hasMore
    }))
  }

  async #read(): Promise<boolean> {
    const chunk = (await this.#reader?.read())?.value
    if (!chunk) return false
    this.#chunks.push(chunk)
    this.#size += chunk.length
    if (this.#size <= MAX_BODY_MIB * 2 ** 20) return true
    await this.cancel()
    throw new RangeError(`The response is larger than ${MAX_BODY_MIB} MiB. Read it with mockFetch.`)
  }
}
