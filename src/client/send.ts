import { HttpHeaders } from '../http/index.js'
import { reasonPhrase } from '../http/status.js'
import { Problem } from '../support/problem.js'
import { causeChain, toError } from '../support/values.js'
import { ByteCollector } from '../support/byte-collector.js'
import { ResourceAccessException } from './exceptions.js'
import type { ClientHttpRequestExecution, ClientHttpResponse, HttpRequest } from './messages.js'
import { describeRequest, maskSecrets } from './redact.js'
import type { Settings } from './settings.js'

/** The interceptors, the first outermost, around the transport. */
export function executionOf(settings: Settings, signal?: AbortSignal): ClientHttpRequestExecution {
  return settings.interceptors.reduceRight<ClientHttpRequestExecution>(
    (next, each) => ({
      execute: async (request, body) =>
        typeof each === 'function' ? each(request, body, next) : each.intercept(request, body, next),
    }),
    { execute: (request, body) => send(request, body, settings, signal) },
  )
}

async function send(
  request: HttpRequest,
  body: Buffer,
  { factory, timeout, maxResponseSize }: Settings,
  callers?: AbortSignal,
): Promise<ClientHttpResponse> {
  callers?.throwIfAborted()
  const controller = new AbortController()
  const { signal } = controller
  const cancel = (): void => controller.abort(callers?.reason)
  const expire = (): void =>
    controller.abort(new DOMException(`no whole response within ${timeout} ms (timeout)`, 'TimeoutError'))
  const timer = timeout === Infinity ? undefined : setTimeout(expire, timeout)
  callers?.addEventListener('abort', cancel)
  try {
    // The race holds a factory that ignores the signal to the limit too.
    return await Promise.race([
      new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
      factory.execute(request, body, signal).then((response) => receive(response, maxResponseSize, signal)),
    ])
  } catch (thrown) {
    callers?.throwIfAborted()
    const error = toError(thrown)
    // A mock server's verdict and a mistake in the call are not failures of the network.
    if (error instanceof Problem || error.name === 'AssertionError') throw error
    const root = causeChain(error).at(-1) as NodeJS.ErrnoException
    const reason = maskSecrets(root.message || (root.code ?? root.name), request)
    throw new ResourceAccessException(`I/O error on ${describeRequest(request)}: ${reason}`, error)
  } finally {
    clearTimeout(timer)
    callers?.removeEventListener('abort', cancel)
  }
}

async function receive(response: Response, limit: number, signal: AbortSignal): Promise<ClientHttpResponse> {
  const body = new ByteCollector()
  let size = 0
  // Counted as it arrives and after decompression, whatever `Content-Length` says.
  const collector = new WritableStream<Uint8Array>({
    write(chunk) {
      size += chunk.length
      if (size > limit) throw new RangeError(`the response has more than ${limit} bytes (maxResponseSize)`)
      body.add(Buffer.from(chunk))
    },
  })
  await response.body?.pipeTo(collector, { signal })
  const headers = new HttpHeaders()
  for (const [name, value] of response.headers) headers.add(name, value)
  const statusText = reasonPhrase(response.status) ?? ''
  return { statusCode: response.status, statusText, headers, body: body.take() }
}
