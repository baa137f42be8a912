import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { REPLIES, type Reply } from './replies.js'

const BY_NAME = new Map(Object.values(REPLIES).flatMap((group) => Object.entries(group)))

/** What the JDK's client or `fetch` adds by itself, whatever is built on it. */
const TRANSPORT =
  /^(?:host|connection|upgrade|http2-settings|content-length|transfer-encoding|accept-encoding|sec-fetch-mode): |^user-agent: (?:node$|Java)|^accept(?:-language)?: \*(?:\/\*)?$/

/** The request line, the sorted headers and the body, one character a byte, with a fixed boundary. */
function show({ method, url, rawHeaders }: IncomingMessage, body: Buffer): string {
  const lines = rawHeaders
    .flatMap((name, at) => (at % 2 === 0 ? `${name.toLowerCase()}: ${rawHeaders[at + 1]}` : []))
    .filter((line) => !TRANSPORT.test(line))
  const text = [`${method} ${url}`, ...lines.sort(), '', body.toString('latin1')].join('\n')
  const boundary = /boundary="?([^\s;"]+)/.exec(text)?.[1]
  return boundary ? text.replaceAll(boundary, 'BOUNDARY') : text
}

/** The server of both the recorder and the replay. It answers `/replies/<name>`, and notes all other requests. */
export async function startServer(onOutcomes?: (outcomes: Record<string, string>) => void) {
  const sent: string[] = []
  const server = createServer(async (request, response) => {
    const body = await buffer(request)
    const name = /^\/replies\/(\w+)$/.exec(request.url!)?.[1]
    if (request.url === '/outcomes') onOutcomes?.(JSON.parse(body.toString()))
    else if (name === undefined) sent.push(show(request, body))
    if (name === 'hangUp') return void response.destroy()
    if (name === 'cutShort')
      return void response.writeHead(200, { 'Content-Length': 9 }).write('abc', () => response.destroy())
    const [status, headers, content = '']: Reply = BY_NAME.get(name ?? '') ?? [200, {}]
    response.statusCode = status
    for (const [header, value] of Object.entries(headers)) response.setHeader(header, value)
    response.end(content)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, takeSent: () => sent.splice(0), close: () => server.close().closeAllConnections() }
}
