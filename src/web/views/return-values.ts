import { BindingResult } from '../../binding/binding-result.js'
import { Res } from '../../handler/arguments/decorators.js'
import { ResponseBody, ResponseStatus } from '../../handler/decorators.js'
import type { Exchange } from '../../handler/exchange.js'
import type { Method } from '../../handler/handler-method.js'
import type { ReturnValueHandler, Setup } from '../../handler/setup.js'
import { HttpEntity, HttpHeaders, ProblemDetail } from '../../http/index.js'
import { isSubclass, type Class } from '../../support/values.js'
import { ModelAttribute } from '../forms/model-attribute.js'
import { addReturned } from './attribute-methods.js'
import { ModelAndView } from './model-and-view.js'
import { BINDING_RESULT_KEY, type Attributes, type Model } from './model.js'
import { isSimple, printForUrl } from './print.js'
import { RedirectView } from './redirect-view.js'
import { renderModelAndView } from './render.js'
import { viewResolversOf } from './resolve-view.js'
import { modelOf, pageOf, type Page } from './state.js'
import { defaultViewName, REDIRECT } from './view-names.js'
import { View } from './view.js'

/** These are views with or without `@ResponseBody`. */
export const viewObjects: ReturnValueHandler = (type, method, setup) => {
  if (isSubclass(type, ModelAndView)) return writer(method, setup)
  if (!isSubclass(type, View)) return undefined
  const write = writer(method, setup)
  return (view: View, exchange) => write(new ModelAndView(view), exchange)
}

/** Without `@ResponseBody`, text names a view, and anything else goes to the default view. */
export const viewValues: ReturnValueHandler = (type, method, setup) => {
  if (method.findAnnotation(ResponseBody)) return undefined
  const write = writer(method, setup)
  const attribute = method.getMethodAnnotation(ModelAttribute)
  if (type === String && !attribute)
    return (name: string, exchange) => write(new ModelAndView(name), exchange)
  // With no views at all, a forgotten `@ResponseBody` is the likelier mistake.
  if (viewResolversOf(setup).length === 0) return undefined

  if (!attribute && (type === Object || isSubclass(type, Map)))
    return (attributes: Attributes, exchange) => write(new ModelAndView(undefined, attributes), exchange)
  if (!attribute && NOT_ATTRIBUTES.some((base) => isSubclass(type, base))) return undefined
  return (value: unknown, exchange) => {
    addReturned(value, method, modelOf(exchange), true)
    return write(new ModelAndView(), exchange)
  }
}

/** No value stands for the default view, where there are views. */
export const defaultViews: ReturnValueHandler = (type, method, setup) => {
  if (type !== undefined || answersItself(method) || viewResolversOf(setup).length === 0) return undefined
  const write = writer(method, setup)
  return (_, exchange) =>
    [304, 412].includes(exchange.reply.statusCode) ? exchange.send() : write(new ModelAndView(), exchange)
}

const NOT_ATTRIBUTES = [Number, Boolean, BigInt, Date, Uint8Array] as Class[]

function answersItself(method: Method): boolean {
  return (
    method.findAnnotation(ResponseBody) !== undefined ||
    method.findAnnotation(ResponseStatus) !== undefined ||
    method.methodParameters.some((parameter) => parameter.hasParameterAnnotation(Res)) ||
    [HttpEntity, HttpHeaders, ProblemDetail, ModelAndView].some((base) =>
      isSubclass(method.info.returnType, base as Class),
    )
  )
}

function writer(method: Method, setup: Setup): (returned: ModelAndView, exchange: Exchange) => Promise<void> {
  const status = method.findAnnotation(ResponseStatus)?.code
  return async (returned, exchange) => {
    if (returned.wasCleared()) return exchange.send()
    const page = pageOf(exchange)
    // An exception handler with nothing to show has dealt with the error.
    if (exchange.error && returned.isEmpty() && page.model.size === 0) return exchange.send()
    const view = returned.view ?? returned.viewName ?? defaultViewName(exchange, setup)
    // A copy, since the handler may return the same one to every request.
    const modelAndView = (page.modelAndView = new ModelAndView(view, returned.status))
    const { model } = modelAndView
    if (view instanceof RedirectView || modelAndView.viewName?.startsWith(REDIRECT)) {
      for (const [name, value] of [...(page.redirect ?? []), ...returned.model])
        model.set(name, page.redirect && value != null ? printForUrl(name, value, setup.conversion) : value)
    } else {
      page.model.addAllAttributes(returned.model)
      model.addAllAttributes(page.model)
      if (!exchange.error) updateResults(model, page)
    }
    await exchange.afterHandler?.()
    if (!exchange.isAnswered) await renderModelAndView(modelAndView, exchange, setup, status)
  }
}

/** Every object that could back a form gets a result, and one that was replaced loses its errors. */
function updateResults(model: Model, { results = [] }: Page): void {
  for (const result of results) {
    const key = BINDING_RESULT_KEY + result.objectName
    if (model.get(key) === result && model.get(result.objectName) !== result.target) model.delete(key)
  }
  for (const [name, value] of model) {
    const key = BINDING_RESULT_KEY + name
    if (typeof value !== 'object' || value === null || Symbol.iterator in value || isSimple(value)) continue
    if (!name.startsWith(BINDING_RESULT_KEY) && !model.has(key))
      model.set(key, new BindingResult(value, name))
  }
}
