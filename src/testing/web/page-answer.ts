import type { PausedRequest } from './playwright.js'
import { Body } from './body.js'
import type { Send } from './target.js'

export type Command = readonly [name: string, params: object]

/** The header by which a context knows its own requests. The application never sees it. */
export const MARK = 'x-connected-page'

/** The command that answers a request of the browser. It takes a response only in one piece. */
export async function answerPaused(
  { request }: PausedRequest,
  send: Send,
  signal: AbortSignal,
): Promise<Command> {
  const { method, url } = request
  try {
    const headers = new Headers(request.headers)
    headers.delete(MARK)
    const response = await send({ method, url: new URL(url), headers, body: bodyOf(request), signal })
    return [
      'Fetch.fulfillRequest',
      {
        responseCode: response.status,
        responsePhrase: response.statusText || 'Unknown',
        responseHeaders: Array.from(response.headers, ([name, value]) => ({ name, value })),
        body: (await new Body(response).whole()).toString('base64'),
      },
    ]
  } catch (error) {
    // The browser can only say "failed".
    if (!signal.aborted) process.emitWarning(`${method} ${url} failed: ${String(error)}`)
    return ['Fetch.failRequest', { errorReason: 'Failed' }]
  }
}

function bodyOf({ hasPostData, postDataEntries }: PausedRequest['request']): Buffer | undefined {
  if (!hasPostData) return undefined
  const parts = (postDataEntries ?? [{}]).map(({ bytes }) => {
    if (bytes !== undefined) return Buffer.from(bytes, 'base64')
    throw new Error('Chromium withholds a part of the body. Give setInputFiles a buffer, not a path.')
  })
  return Buffer.concat(parts)
}
