import { connect, isIP, type Socket } from 'node:net'
import { connect as connectSecurely } from 'node:tls'
import type { RawResponse, Request } from './exchange.js'
import { readResponse, writeRequest } from './wire.js'

export const DEFAULT_TIMEOUT_MS = 30_000
export const MAX_RESPONSE_BYTES = 64 * 1024 * 1024

/** The one place that requests go to. Nothing in a request or an answer changes it. */
export interface Target {
  hostname: string
  port: number
  /** The `Host` header. */
  host: string
  isSecure?: boolean
  /** For the whole exchange, so that an endless stream ends too. */
  timeout?: number
}

/** Sends over a bare socket, because HTTP clients tidy URLs and headers. Follows no redirect. */
export async function send(target: Target, request: Request): Promise<RawResponse> {
  const { timeout = DEFAULT_TIMEOUT_MS } = target
  const socket = open(target)
  let timer: NodeJS.Timeout | undefined
  try {
    const bytes = await new Promise<Buffer>((resolve, reject) => {
      const chunks: Buffer[] = []
      let size = 0
      timer = setTimeout(() => reject(new Error(`no complete answer in ${timeout} ms`)), timeout)
      socket.on('data', (chunk: Buffer) => {
        chunks.push(chunk)
        size += chunk.length
        if (size > MAX_RESPONSE_BYTES) reject(new Error(`the answer is over ${MAX_RESPONSE_BYTES} bytes`))
      })
      // A server that refuses a body unread resets the connection after its answer.
      socket.on('error', (error) => chunks.length === 0 && reject(error))
      socket.on('close', () => resolve(Buffer.concat(chunks)))
      socket.write(writeRequest(request, target.host))
    })
    return readResponse(bytes, request.method)
  } finally {
    clearTimeout(timer)
    socket.destroy()
  }
}

function open({ hostname: host, port, isSecure }: Target): Socket {
  if (!isSecure) return connect({ host, port })
  return connectSecurely({ host, port, servername: isIP(host) ? undefined : host })
}
