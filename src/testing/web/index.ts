export type { BodyContentSpec, BodySpec, ListBodySpec } from './body-specs.js'
export type { WebTestClientBuilder } from './builder.js'
export {
  WebTestClient,
  WebTestClient as MockMvcWebTestClient,
  WebTestClient as RestTestClient,
} from './client.js'
export { mockFetch } from './fetch.js'
export { ServerSentEvent } from './items.js'
export { connectPage, type ConnectPageOptions } from './page.js'
export type { BrowserPage } from './playwright.js'
export type { RequestSpec } from './request-spec.js'
export type { ResponseSpec } from './response-spec.js'
export type { EntityExchangeResult, ExchangeResult, FluxExchangeResult, ResponseStream } from './results.js'
export type { WebTarget } from './target.js'
