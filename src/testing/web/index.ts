export { mockFetch } from './fetch.js'
export { connectPage, type ConnectPageOptions } from './page.js'
export type { BrowserPage } from './playwright.js'
export type { WebTarget } from './target.js'
