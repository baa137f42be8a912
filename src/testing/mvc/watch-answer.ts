import type { ServerResponse } from 'node:http'
import type { HeaderRecord } from '../../http/header-map.js'
import type { Answer } from './read-result.js'

/** Gives a function that tells what `response` has sent so far. The injector tells nothing before the end. */
export function watchAnswer(response: ServerResponse): () => Answer {
  const chunks: Uint8Array[] = []
  const write = response.write.bind(response) as (...args: unknown[]) => boolean
  response.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined
    chunks.push(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
    return write(chunk, ...rest)
  }
  return () => ({
    status: response.statusCode,
    headers: { ...response.getHeaders() } as HeaderRecord,
    body: Buffer.concat(chunks),
  })
}
