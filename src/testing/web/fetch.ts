import type { Hop } from './inject-request.js'
import { senderTo, type WebTarget } from './target.js'

const MAX_REDIRECTS = 20
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const BODY_HEADERS = ['type', 'length', 'encoding', 'language', 'location'].map((name) => `content-${name}`)

/**
 * A `fetch` whose every request goes to the application, in process. A relative URL is on `http://localhost`.
 * @example const pet = await (await mockFetch(app)('/pets/1')).json()
 */
export function mockFetch(target: WebTarget): typeof fetch {
  const send = senderTo(target)
  return async (input, init) => {
    const request = new Request(input instanceof Request ? input : new URL(input, 'http://localhost'), init)
    let hop = await firstHop(request, init?.signal ?? (input instanceof Request ? input.signal : undefined))
    for (let redirects = 0; ; redirects++) {
      const response = await send(hop)
      const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null
      if (location === null || request.redirect === 'manual') return from(response, hop.url, redirects > 0)
      await response.body?.cancel()
      if (request.redirect === 'error') throw new TypeError(`Unexpected redirect to ${location}`)
      if (redirects === MAX_REDIRECTS)
        throw new TypeError(`More than ${MAX_REDIRECTS} redirects from ${request.url}`)
      hop = nextHop(hop, response.status, new URL(location, hop.url))
    }
  }
}

/** `signal` is the caller's own: a `Request`'s copy stops following it once the request is collected. */
async function firstHop(request: Request, signal: AbortSignal | undefined): Promise<Hop> {
  const url = new URL(request.url)
  if (!/^https?:$/.test(url.protocol)) throw new TypeError(`Expected an HTTP URL, got ${request.url}`)
  const headers = new Headers(request.headers)
  if (!headers.has('accept')) headers.set('accept', '*/*')
  const body = request.body?.pipeThrough(new TransformStream(), { signal })
  const bytes = body && Buffer.from(await new Response(body).arrayBuffer())
  return { method: request.method, url, headers, body: bytes, signal }
}

function nextHop(hop: Hop, status: number, url: URL): Hop {
  if (url.hostname !== hop.url.hostname)
    throw new TypeError(`The redirect to ${url.href} leaves the application. Pass { redirect: 'manual' }.`)
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST'
  if (!becomesGet) return { ...hop, url }
  const headers = new Headers(hop.headers)
  for (const name of BODY_HEADERS) headers.delete(name)
  return { ...hop, url, method: 'GET', headers, body: undefined }
}

/** The constructor of `Response` takes neither of these. */
function from(response: Response, url: URL, redirected: boolean): Response {
  const clone = () => from(Response.prototype.clone.call(response), url, redirected)
  return Object.defineProperties(response, {
    url: { value: url.href.replace(/#.*/, '') },
    redirected: { value: redirected },
    clone: { value: clone },
  })
}
