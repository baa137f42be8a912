// The little of Playwright and of Chromium's protocol that `connectPage` uses, so that neither is a dependency.

/** A Playwright `Page`. */
export interface BrowserPage {
  context(): BrowserContext
}

export interface BrowserContext {
  browser(): { newBrowserCDPSession(): Promise<unknown> } | null
  addInitScript(script: string): Promise<unknown>
  route(url: string, handler: (route: Route) => Promise<void>): Promise<unknown>
  routeWebSocket(url: RegExp, handler: (socket: { close(): Promise<void> }) => unknown): Promise<unknown>
  on(event: 'close', listener: () => void): unknown
  on(event: 'requestfailed', listener: (request: BrowserRequest) => void): unknown
}

export interface BrowserRequest {
  url(): string
  headers(): Record<string, string>
  redirectedFrom(): BrowserRequest | null
}

export interface Route {
  request(): BrowserRequest
  continue(options: { headers: Record<string, string> }): Promise<void>
  abort(errorCode: string): Promise<void>
}

export interface DevTools {
  send(method: string, params?: object): Promise<unknown>
  on(event: 'Fetch.requestPaused', listener: (event: PausedRequest) => void): unknown
  detach(): Promise<void>
}

export interface PausedRequest {
  readonly requestId: string
  readonly request: {
    readonly url: string
    readonly method: string
    readonly headers: Record<string, string>
    readonly hasPostData?: boolean
    readonly postDataEntries?: readonly { readonly bytes?: string }[]
  }
}
