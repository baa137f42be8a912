import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import { localeOf } from '../locale/access.js'
import { saveFlash } from '../sessions/flash.js'
import type { ModelAndView } from './model-and-view.js'
import { rendering } from './rendering.js'
import { resolveView } from './resolve-view.js'
import { existingPage, renderedView } from './state.js'
import { defaultViewName } from './view-names.js'

export const HTML = 'text/html;charset=UTF-8'

/** Answers with a view. `status` counts when the `ModelAndView` has none. */
export async function renderModelAndView(
  modelAndView: ModelAndView,
  exchange: Exchange,
  setup: Setup,
  status?: number,
): Promise<void> {
  const { request, reply } = exchange
  if (modelAndView.wasCleared()) return exchange.send()
  if (!modelAndView.hasView()) modelAndView.viewName = defaultViewName(exchange, setup)
  if (!renderedView.get(request.raw) || exchange.error) renderedView.set(request.raw, modelAndView)

  const locale = await localeOf(exchange)
  const view =
    modelAndView.view ?? (await resolveView(modelAndView.viewName as string, locale, exchange, setup))
  const page = existingPage(exchange)
  const flash = page?.redirect?.flashAttributes
  const chosen = modelAndView.status ?? status
  rendering.set(request.raw, {
    exchange,
    setup,
    status: chosen,
    isDefault: page?.defaultName !== undefined && page.defaultName === modelAndView.viewName,
    saveFlash: (location) => (flash?.size ? saveFlash(exchange, flash, location) : undefined),
  })
  if (chosen !== undefined) reply.code(chosen)
  reply.header('content-language', locale.toLanguageTag())
  if (view.contentType !== undefined && !reply.hasHeader('content-type'))
    reply.header('content-type', view.contentType)

  const result = view.render(modelAndView.model, request, exchange.lendReply())
  // `return reply` says that the view sends the response itself.
  if (result === reply) return
  const body = await result
  if (exchange.isAnswered) return
  if (body !== undefined && !reply.hasHeader('content-type')) reply.header('content-type', HTML)
  exchange.send(body)
}
