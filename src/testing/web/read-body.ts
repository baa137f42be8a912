const MAX_BODY_MIB = 64

/** A whole body. The limit keeps an endless one from filling the memory. */
export async function readBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MAX_BODY_MIB * 2 ** 20)
      throw new RangeError(`The response is larger than ${MAX_BODY_MIB} MiB. Read it as a stream.`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
