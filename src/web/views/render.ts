import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import type { ModelAndView } from './model-and-view.js'
import { renderedView } from './state.js'

/** Answers with a view. */
export async function renderModelAndView(
  modelAndView: ModelAndView,
  exchange: Exchange,
  _setup: Setup,
): Promise<void> {
  const { request, reply } = exchange
  const { view, viewName, model, status } = modelAndView
  renderedView.set(request.raw, modelAndView)
  if (status !== undefined) reply.code(status)
  if (!view) throw new Error(`No view is called "${viewName}"`)
  const body = await view.render(model, request, exchange.lendReply())
  if (exchange.isAnswered) return
  reply.type(view.contentType ?? 'text/html;charset=UTF-8')
  exchange.send(body)
}
