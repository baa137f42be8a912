import { OVER_HTTP2 } from '../../http2/mode.js'
import type { Request } from './exchange.js'

const CONNECTION_HEADERS = ['connection', 'keep-alive', 'proxy-connection', 'upgrade']

const GAPS: [reason: string, applies: (request: Request) => boolean][] = [
  ['HTTP/2 has no absolute URL as a target', ({ url }) => /^\w+:\/\//.test(url)],
  [
    'HTTP/2 forbids headers about the connection',
    ({ headers }) => CONNECTION_HEADERS.some((name) => name in headers),
  ],
  [
    'HTTP/2 sends header names in lower case, and their case decides which property they bind',
    ({ url, headers }) => url === '/client' && Object.keys(headers).some((name) => /.[A-Z]/.test(name)),
  ],
  [
    'Node’s HTTP/2 client refuses to repeat If-None-Match',
    ({ headers }) => Array.isArray(headers['if-none-match']),
  ],
]

/** Why the request can't be sent as it was recorded. It is then reported as skipped, never sent in another form. */
export function whyUnsendable(request: Request): string | undefined {
  return OVER_HTTP2 ? GAPS.find(([, applies]) => applies(request))?.[0] : undefined
}
