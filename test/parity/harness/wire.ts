import type { Headers, RawResponse, Request } from './exchange.js'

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

/** The bytes of a request. `Host` is fixed, so that no port shows up in an answer. */
export function writeRequest(request: Request): Buffer {
  const { method, url, headers } = request
  const { content, length } = contentOf(request)
  const chunked = headers['transfer-encoding'] === 'chunked'
  const all: Headers = {
    host: 'localhost',
    connection: 'close',
    ...(length !== undefined && { 'content-length': length }),
    ...headers,
  }
  const lines = Object.entries(all).flatMap(([name, values]) => [values].flat().map((v) => `${name}: ${v}`))
  const head = [`${method} ${url} HTTP/1.1`, ...lines, '', ''].join('\r\n')
  return Buffer.concat([Buffer.from(head, 'latin1'), chunked ? toChunks(content) : content])
}

/** Parses everything a server sent before it closed the connection. */
export function readResponse(bytes: Buffer): RawResponse {
  const end = bytes.indexOf('\r\n\r\n')
  if (end < 0) throw new Error(`The connection closed without a response: "${bytes.toString('latin1')}"`)
  const [statusLine = '', ...lines] = bytes.toString('latin1', 0, end).split('\r\n')
  const status = Number(statusLine.split(' ')[1])
  const rest = bytes.subarray(end + 4)
  if (status < 200 && rest.length > 0) return readResponse(rest)

  const headers: Headers = {}
  for (const line of lines) {
    const colon = line.indexOf(':')
    const name = line.slice(0, colon).toLowerCase()
    const value = line.slice(colon + 1).trim()
    const earlier = headers[name]
    headers[name] = earlier === undefined ? value : [earlier, value].flat()
  }
  return { status, headers, body: headers['transfer-encoding'] === 'chunked' ? fromChunks(rest) : rest }
}

function toChunks(content: Buffer): Buffer {
  const chunk =
    content.length > 0 ? `${content.length.toString(16)}\r\n${content.toString('latin1')}\r\n` : ''
  return Buffer.from(`${chunk}0\r\n\r\n`, 'latin1')
}

function fromChunks(bytes: Buffer): Buffer {
  const chunks: Buffer[] = []
  for (let at = 0; ;) {
    const lineEnd = bytes.indexOf('\r\n', at)
    const size = lineEnd < 0 ? 0 : parseInt(bytes.toString('latin1', at, lineEnd), 16)
    if (!size) return Buffer.concat(chunks)
    chunks.push(bytes.subarray(lineEnd + 2, lineEnd + 2 + size))
    at = lineEnd + size + 4
  }
}
