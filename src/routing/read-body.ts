import type { Readable } from 'node:stream'
import { errorCodes, type FastifyRequest } from 'fastify'
import { ByteCollector } from '../support/byte-collector.js'

export type Payload = Readable & { receivedEncodedLength?: number }

/** Collects a body within the route's `bodyLimit`. Fastify's own reader can't be called for a GET, or twice. */
export function readBody(
  request: FastifyRequest,
  payload: Payload,
  done: (error: Error | null, bytes: Buffer) => void,
): void {
  const limit = request.routeOptions.bodyLimit
  const received = new ByteCollector()
  let length = 0
  const finish = (error?: Error): void => {
    payload.off('data', onData).off('end', onEnd).off('error', onError)
    done(error ?? null, received.take())
  }
  const onData = (chunk: Buffer | string): void => {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk
    length += bytes.length
    if (length > limit) finish(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE())
    else received.add(bytes)
  }
  const onEnd = (): void => {
    const declared = request.headers['content-length']
    // A hook that inflates the body reports how many bytes came over the wire.
    const complete = declared === undefined || Number(declared) === (payload.receivedEncodedLength || length)
    finish(complete ? undefined : new errorCodes.FST_ERR_CTP_INVALID_CONTENT_LENGTH())
  }
  const onError = (error: Error & { statusCode?: number }): void =>
    finish(Object.assign(error, { statusCode: error.statusCode ?? 400 }))

  if (Number(request.headers['content-length']) > limit)
    return finish(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE())
  payload.on('data', onData).on('end', onEnd).on('error', onError).resume()
}
