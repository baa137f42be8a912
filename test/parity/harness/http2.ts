import { connect, type ClientHttp2Session, type OutgoingHttpHeaders } from 'node:http2'
import { contentOf } from '../../../src/cli/compare/wire.js'
import { headersOf } from '../../http2/headers.js'
import type { RawResponse, Request } from './exchange.js'

/** `Host` becomes `:authority`, and a chunked body becomes frames of no announced length. */
function toFields(request: Request): OutgoingHttpHeaders {
  const { host = 'localhost', 'transfer-encoding': _chunked, ...headers } = request.headers
  const { length } = contentOf(request)
  return {
    ':method': request.method,
    ':path': request.url,
    ':authority': host,
    ...(length !== undefined && { 'content-length': length }),
    ...headers,
  }
}

const sessions = new Map<number, ClientHttp2Session>()

/** One connection to a server carries all its requests, as a browser's would. */
function sessionTo(port: number): ClientHttp2Session {
  const known = sessions.get(port)
  if (known && !known.closed && !known.destroyed) return known
  // Its streams report its errors.
  const session = connect(`http://127.0.0.1:${port}`).on('error', () => {})
  sessions.set(port, session)
  return session
}

export function disconnect(port: number): void {
  sessions.get(port)?.destroy()
  sessions.delete(port)
}

export function sendOverHttp2(port: number, request: Request, timeout: number): Promise<RawResponse> {
  return new Promise<RawResponse>((resolve, reject) => {
    const { content, length } = contentOf(request)
    const endStream = request.body === undefined && length === undefined
    const stream = sessionTo(port).request(toFields(request), { endStream })
    const chunks: Buffer[] = []
    let head: Omit<RawResponse, 'body'> | undefined
    let failure = new Error('The stream closed without a response')
    const finish = () => (head ? resolve({ ...head, body: Buffer.concat(chunks) }) : reject(failure))
    stream.setTimeout(timeout, () => reject(new Error(`${request.url} was not answered in ${timeout} ms`)))
    stream.on('response', (_joined: unknown, _flags: number, lines: string[]) => (head = readHead(lines)))
    stream.on('data', (chunk: Buffer) => chunks.push(chunk))
    stream.on('error', (error: Error) => (failure = error))
    stream.on('end', () => head && finish()).on('close', finish)
    if (!endStream) stream.end(content)
  })
}

function readHead(lines: string[]): Omit<RawResponse, 'body'> {
  const { ':status': status, ...headers } = headersOf(lines)
  return { status: Number(status), headers }
}
