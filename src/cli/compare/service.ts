import { brotliDecompressSync, unzipSync } from 'node:zlib'
import { CommandError, messageOf } from '../command-error.js'
import { toAnswer } from './answer.js'
import { CookieJar } from './cookie-jar.js'
import type { Credentials } from './credentials.js'
import { headerText, mapHeaders, type Answer, type RawResponse } from './exchange.js'
import type { Options } from './options.js'
import type { Step } from './plan.js'
import { MAX_RESPONSE_BYTES, send, type Target } from './send.js'
import { isUnreachable, whyUnreachable } from './unreachable.js'

/** A running service, or a recording of one. Its answers hold no credentials. */
export type Side = (step: Step) => Promise<Answer>

export function service(base: URL, options: Options, credentials: Credentials): Side {
  const isSecure = base.protocol === 'https:'
  const target: Target = {
    hostname: base.hostname.replace(/^\[|\]$/g, ''),
    port: Number(base.port || (isSecure ? 443 : 80)),
    host: base.host,
    isSecure,
    timeout: options.timeout,
  }
  const prefix = base.pathname.replace(/\/+$/, '')
  const jars = new Map<string, CookieJar>()
  let wasReached = false

  return async ({ request }) => {
    const jar = (request.session !== undefined && jars.get(request.session)) || new CookieJar()
    if (request.session !== undefined) jars.set(request.session, jar)
    const url = request.url === '*' ? '*' : prefix + request.url
    const headers = jar.refresh({ ...request.headers, ...options.headers })
    const response = await send(target, { ...request, url, headers }).catch((error: unknown) => {
      if (wasReached) throw error
      if (isUnreachable(error))
        throw new CommandError(`Cannot reach ${base.origin}: ${whyUnreachable(error)}`)
      if (isSecure || !/HTTP response|not HTTP|ECONNRESET/.test(messageOf(error))) throw error
      throw new Error(`${messageOf(error)}. If the port speaks TLS, use https://.`, { cause: error })
    })
    wasReached = true
    if (response.isCutShort) throw new Error('the connection closed in the middle of the body')
    jar.takeFrom(response.headers)
    return toAnswer(credentials.hideInResponse(withoutAddress(inflate(response), base.origin + prefix)))
  }
}

function inflate(response: RawResponse): RawResponse {
  const coding = headerText(response.headers, 'content-encoding')?.toLowerCase() ?? ''
  if (response.body.length === 0 || !['gzip', 'deflate', 'br'].includes(coding)) return response
  const decompress = coding === 'br' ? brotliDecompressSync : unzipSync
  return { ...response, body: decompress(response.body, { maxOutputLength: MAX_RESPONSE_BYTES }) }
}

/** Each service writes its own address into links, which is no difference between them. */
function withoutAddress({ status, headers, body }: RawResponse, address: string): RawResponse {
  const pattern = new RegExp(`${address.replace(/[^\w/:]/g, '\\$&')}(?![\\w-]|[.:]\\w)`, 'g')
  const mask = (text: string) => text.replace(pattern, '(base)')
  return {
    status,
    headers: mapHeaders(headers, mask),
    body: Buffer.from(mask(body.toString('latin1')), 'latin1'),
  }
}
