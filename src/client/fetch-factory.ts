import { Problem } from '../support/problem.js'
import type { ClientHttpRequestFactory, HttpRequest } from './messages.js'
import { publicUri } from './redact.js'

/** How requests go over the network. */
export interface FetchOptions {
  /** In place of the platform's, for a proxy or a pool of your own. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** `true`, or the methods whose redirects are followed. None are by default. */
  readonly followRedirects?: boolean | readonly string[]
}

/**
 * Sends requests with `fetch`. It is the default.
 * @example builder.requestFactory(new FetchClientHttpRequestFactory({ followRedirects: true }))
 */
export class FetchClientHttpRequestFactory implements ClientHttpRequestFactory {
  readonly #options: FetchOptions

  constructor(options: FetchOptions = {}) {
    this.#options = options
  }

  async execute({ method, uri, headers }: HttpRequest, body: Buffer, signal: AbortSignal): Promise<Response> {
    checkUrl(uri)
    const { fetch: send = fetch, followRedirects = false } = this.#options
    const follows = typeof followRedirects === 'boolean' ? followRedirects : followRedirects.includes(method)
    return send(uri, {
      method,
      // An interceptor may have changed the body, and `fetch` counts it anyway.
      headers: [...headers].flatMap(([name, values]) =>
        /^content-length$/i.test(name) ? [] : values.map((value): [string, string] => [name, value]),
      ),
      // A Blob, since Node's `fetch` can't send bytes a second time after a 307.
      body: body.length === 0 ? undefined : new Blob([body]),
      redirect: follows ? 'follow' : 'manual',
      signal,
      ...(send === fetch && isConditional(headers) && AS_WRITTEN),
    })
  }
}

/**
 * By default `fetch` adds `no-cache` to a conditional request, and many servers then never answer 304. Node's has no
 * cache, so this mode only keeps those headers off.
 */
const AS_WRITTEN = { cache: 'force-cache' } as const

const CONDITIONS = ['If-None-Match', 'If-Modified-Since', 'If-Match', 'If-Unmodified-Since', 'If-Range']

function isConditional(headers: HttpRequest['headers']): boolean {
  return CONDITIONS.some((name) => headers.containsHeader(name))
}

/** The platform's own refusals quote the whole URL, password and all. */
function checkUrl(uri: string): void {
  const url = URL.canParse(uri) ? new URL(uri) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    const shown = uri.includes('@') ? 'The URI' : `"${publicUri(uri)}"`
    const fix = 'Give the client a baseUrl, or the request a whole URL.'
    throw new Problem('SPRING_CLIENT_BAD_URI', `${shown} is not an absolute http or https URL.`, fix)
  }
  if (url.username || url.password) {
    const description = `The URL of "${publicUri(url.href)}" holds a user name or password.`
    throw new Problem('SPRING_CLIENT_BAD_URI', description, 'Send them with headers.setBasicAuth().')
  }
}
