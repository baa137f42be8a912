import type { BindingResult } from '../../binding/binding-result.js'
import type { Exchange } from '../../handler/exchange.js'
import { Recording } from '../../handler/probe.js'
import type { ModelAndView } from './model-and-view.js'
import { Model } from './model.js'
import type { RedirectAttributes } from './redirect-attributes.js'

/** What one call of a handler has gathered for its view. */
export interface Page {
  readonly error: Error | undefined
  readonly model: Model
  /** Names of attributes that no request may write into. */
  unbound?: Set<string>
  /** The results of the form objects that this call bound. */
  results?: BindingResult[]
  redirect?: RedirectAttributes
  modelAndView?: ModelAndView
  /** The view name that was made from the request's path, if one was. */
  defaultName?: string
}

const pages = new WeakMap<Exchange, Page>()

/** An exception handler starts afresh, as does the target of a forward. */
export function existingPage(exchange: Exchange): Page | undefined {
  const page = pages.get(exchange)
  return page?.error === exchange.error ? page : undefined
}

export function pageOf(exchange: Exchange): Page {
  let page = existingPage(exchange)
  if (!page) pages.set(exchange, (page = { error: exchange.error, model: new Model() }))
  return page
}

export function modelOf(exchange: Exchange): Model {
  return pageOf(exchange).model
}

/** What is about to be rendered, and may still be changed. `undefined` when the handler wrote a body. */
export function currentModelAndView(exchange: Exchange): ModelAndView | undefined {
  return existingPage(exchange)?.modelAndView
}

/** The first view and model that a request went on to render, so `forward:/a` and not the view of `/a`. */
export const renderedView = new Recording<ModelAndView>()

/** Where a request would be forwarded to, with the prefix. */
export const forwardedUrl = new Recording<string>()
