import { randomUUID } from 'node:crypto'
import { answerPaused, MARK, type Command } from './page-answer.js'
import type { BrowserContext, BrowserPage, BrowserRequest, DevTools, PausedRequest } from './playwright.js'
import { senderTo, type WebTarget } from './target.js'

export interface ConnectPageOptions {
  /** The hosts that the application answers for, on any port. Default: `['localhost']`. */
  readonly hosts?: readonly string[]
}

// Chromium shows an interceptor the bytes of a blob, but not those of a file on disk.
const FILES_AS_BLOBS = `addEventListener('formdata', ({ formData }) => {
  const entries = [...formData]
  for (const [name] of entries) formData.delete(name)
  for (const [name, value] of entries)
    formData.append(name, value instanceof File ? new File([value], value.name, value) : value)
}, true)`

const connected = new WeakSet<BrowserContext>()

/**
 * Lets the application answer a Playwright page in Chromium, and the other pages of its context, with no port
 * open. Requests for other hosts are refused.
 * @example
 * await connectPage(page, app)
 * await page.goto('http://localhost/books')
 */
export async function connectPage(
  page: BrowserPage,
  target: WebTarget,
  { hosts = ['localhost'] }: ConnectPageOptions = {},
): Promise<void> {
  const context = page.context()
  if (connected.has(context)) throw new Error('The context of this page is connected already.')
  const send = senderTo(target)
  const devTools = await devToolsOf(context)
  connected.add(context)
  const isOurs = (url: string) => hosts.includes(new URL(url).hostname)
  const contextId = randomUUID()
  const marks = new WeakMap<BrowserRequest, string>()
  const open = new Map<string, AbortController>()

  async function answer(paused: PausedRequest): Promise<Command> {
    const mark = paused.request.headers[MARK]
    if (!mark?.startsWith(contextId)) return ['Fetch.continueRequest', {}]
    if (!isOurs(paused.request.url)) return ['Fetch.failRequest', { errorReason: 'BlockedByClient' }]
    const request = new AbortController()
    open.set(mark, request)
    return answerPaused(paused, send, request.signal).finally(() => open.delete(mark))
  }

  // A Playwright route never sees the request after a redirect, which would go out to the network. So the
  // route only marks a request, and the browser's own interceptor, which sees every hop, answers it.
  devTools.on('Fetch.requestPaused', async (paused) => {
    const [command, params] = await answer(paused)
    await devTools.send(command, { requestId: paused.requestId, ...params }).catch(ignoreClosed)
  })
  await devTools.send('Fetch.enable')
  await context.route('**/*', (route) => {
    const request = route.request()
    if (!isOurs(request.url())) return route.abort('blockedbyclient')
    const mark = `${contextId}/${randomUUID()}`
    marks.set(request, mark)
    return route.continue({ headers: { ...request.headers(), [MARK]: mark } })
  })
  await context.routeWebSocket(/./, (socket) => socket.close())
  await context.addInitScript(FILES_AS_BLOBS)

  context.on('requestfailed', (request) => open.get(marks.get(firstOf(request)) ?? '')?.abort())
  context.on('close', () => {
    for (const request of open.values()) request.abort()
    void devTools.detach().catch(ignoreClosed)
  })
}

async function devToolsOf(context: BrowserContext): Promise<DevTools> {
  try {
    return (await context.browser()!.newBrowserCDPSession()) as DevTools
  } catch (cause) {
    throw new Error('connectPage needs a page of a running Chromium.', { cause })
  }
}

function firstOf(request: BrowserRequest): BrowserRequest {
  const earlier = request.redirectedFrom()
  return earlier ? firstOf(earlier) : request
}

/** A command fails when its page has closed or moved on, and then nobody waits for it. */
function ignoreClosed(): void {}
