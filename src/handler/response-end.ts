import type { ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { finished } from 'node:stream'

/** An HTTP/2 response keeps no sign of having closed, and one to a HEAD isn't told. Its stream knows. */
export function streamOf(response: ServerResponse): ServerHttp2Stream | undefined {
  return (response as { stream?: ServerHttp2Stream }).stream
}

/** Calls `listener` once the response has ended or broken off, even if that is past. */
export function onEnd(response: ServerResponse, listener: () => void): void {
  const stream = streamOf(response)
  if (!stream) finished(response, () => listener())
  else if (stream.destroyed) setImmediate(listener)
  else stream.once('close', listener)
}

/** Ends the response so that no client takes it for a whole one. */
export function breakOff(response: ServerResponse): void {
  // Without an error, HTTP/2 would reset the stream with NO_ERROR.
  response.destroy(streamOf(response) && new Error('The response was cut short'))
}
