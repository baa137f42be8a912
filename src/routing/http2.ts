import type { IncomingMessage } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { Incoming } from '../handler/incoming.js'
import { RequestState } from '../handler/request-state.js'
import { streamOf } from '../handler/response-end.js'

/** HTTP/2 forbids these, and Node throws as it sends them. */
const OF_THE_CONNECTION =
  /^(connection|http2-settings|keep-alive|proxy-connection|te|transfer-encoding|upgrade)$/
/** Node throws, too, when one of these has several lines. */
const ONE_LINE =
  /^(access-control-.*|age|(proxy-)?authorization|content-(encoding|language|length|location|md5|range|type)|date|dnt|etag|expires|from|host|if-.*|last-modified|location|max-forwards|range|referer|retry-after|tk|upgrade-insecure-requests|user-agent|x-content-type-options)$/

const watched = new RequestState<true>()

/** Makes up for what Node's HTTP/2 does otherwise than its HTTP/1.1. Other servers get no hook. */
export function adaptToHttp2(scope: FastifyInstance): void {
  // The server tells, since a `serverFactory` can make one without Fastify's `http2` option.
  if (!('updateSettings' in scope.server)) return
  scope.addHook('onRequest', ({ raw }, reply, done) => {
    const stream = streamOf(reply.raw)
    if (stream && !stream.endAfterHeaders && !watched.get(raw)) failWhenCutShort(raw, stream)
    done()
  })
  scope.addHook('onSend', ({ raw }, reply, payload, done) => {
    const stream = streamOf(reply.raw)
    if (stream && !stream.headersSent) {
      fitHeaders(reply)
      if (reply.statusCode >= 400 || Incoming.existing(raw)?.body?.error) stopReading(stream)
    }
    done(null, payload)
  })
}

/** Node ends the body of a stream that was reset as if it were whole. Over HTTP/1.1 it fails. */
function failWhenCutShort(raw: IncomingMessage, stream: ServerHttp2Stream): void {
  watched.set(raw, true)
  function fail(): void {
    // Node emits `close` for the request itself, and a second one would run `onRequestAbort` hooks again.
    ;(raw as unknown as { _readableState: { emitClose: boolean } })._readableState.emitClose = false
    raw.on('error', () => undefined).destroy(Object.assign(new Error('aborted'), { code: 'ECONNRESET' }))
  }
  function check(): void {
    if (!stream.readableEnded) fail()
  }
  if (raw.aborted) fail()
  else stream.once('aborted', check).prependOnceListener('close', check)
}

function fitHeaders(reply: FastifyReply): void {
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    if (OF_THE_CONNECTION.test(name)) reply.removeHeader(name)
    else if (Array.isArray(value) && ONE_LINE.test(name)) reply.header(name, value.join(', '))
  }
}

/** Where HTTP/1.1 closes the connection on a refused body, this resets its stream, once the whole answer is out. */
function stopReading(stream: ServerHttp2Stream): void {
  if (stream.endAfterHeaders || stream.readableEnded) return
  // Node sends the frame that ends the response a turn after this event.
  stream.once('wantTrailers', () => setImmediate(() => stream.readableEnded || stream.destroy()))
}
