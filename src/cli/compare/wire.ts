import { headerLines, toHeaders, type Headers, type RawResponse, type Request } from './exchange.js'

const METHODS_WITH_LENGTH = new Set(['POST', 'PUT', 'PATCH'])

/** A request's body, and the Content-Length to announce, if any. */
export function contentOf({ method, headers, body, encoding }: Request): {
  content: Buffer
  length?: string
} {
  const content = Buffer.from(body ?? '', encoding)
  const chunked = headers['transfer-encoding'] === 'chunked'
  const measured = !chunked && (body !== undefined || METHODS_WITH_LENGTH.has(method))
  return measured ? { content, length: String(content.length) } : { content }
}

/** The bytes of a request, with `host` unless it has a `Host` of its own. */
export function writeRequest(request: Request, host: string): Buffer {
  const { method, url, headers } = request
  const { content, length } = contentOf(request)
  const chunked = headers['transfer-encoding'] === 'chunked'
  const all: Headers = {
    host,
    connection: 'close',
    ...(length !== undefined && { 'content-length': length }),
    ...headers,
  }
  const lines = headerLines(all).map(([name, value]) => `${name}: ${value}`)
  const head = [`${method} ${url} HTTP/1.1`, ...lines, '', ''].join('\r\n')
  return Buffer.concat([Buffer.from(head, 'latin1'), chunked ? toChunks(content) : content])
}

/** Parses everything a server sent before it closed the connection. */
export function readResponse(bytes: Buffer, method: string): RawResponse {
  const end = bytes.indexOf('\r\n\r\n')
  if (end < 0) throw new Error('the connection closed without an HTTP response')
  const [statusLine = '', ...lines] = bytes.toString('latin1', 0, end).split('\r\n')
  const status = Number(/^HTTP\/1\.\d (\d{3})/.exec(statusLine)?.[1])
  if (!status) throw new Error('the answer is not HTTP/1.1')
  const rest = bytes.subarray(end + 4)
  if (status < 200 && rest.length > 0) return readResponse(rest, method)

  const headers = toHeaders(
    lines.map((line) => [line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 1).trim()]),
  )
  const { body, isWhole } = /^chunked$/i.test(String(headers['transfer-encoding']))
    ? fromChunks(rest)
    : { body: rest, isWhole: rest.length >= Number(headers['content-length'] ?? 0) }
  const hasBody = method !== 'HEAD' && status !== 204 && status !== 304
  return { status, headers, body, isCutShort: hasBody && !isWhole }
}

function toChunks(content: Buffer): Buffer {
  const chunk =
    content.length > 0 ? `${content.length.toString(16)}\r\n${content.toString('latin1')}\r\n` : ''
  return Buffer.from(`${chunk}0\r\n\r\n`, 'latin1')
}

function fromChunks(bytes: Buffer): { body: Buffer; isWhole: boolean } {
  const chunks: Buffer[] = []
  for (let at = 0; ;) {
    const lineEnd = bytes.indexOf('\r\n', at)
    const size = lineEnd < 0 ? NaN : parseInt(bytes.toString('latin1', at, lineEnd), 16)
    if (!(size > 0)) return { body: Buffer.concat(chunks), isWhole: size === 0 }
    chunks.push(bytes.subarray(lineEnd + 2, lineEnd + 2 + size))
    at = lineEnd + size + 4
  }
}
