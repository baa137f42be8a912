import { ResponseBody } from '../../handler/decorators.js'
import type { Method, Parameter } from '../../handler/handler-method.js'
import type { ArgumentResolver, ArgumentWrapper } from '../../handler/setup.js'
import { andThen } from '../../support/values.js'
import { ModelAttribute } from '../forms/model-attribute.js'
import { useFlash } from '../sessions/flash.js'
import { ModelAndView } from './model-and-view.js'
import { BINDING_RESULT_KEY, Model } from './model.js'
import { RedirectAttributes } from './redirect-attributes.js'
import { existingPage, modelOf, pageOf } from './state.js'

function isModel({ parameterType, annotations }: Parameter): boolean {
  return parameterType === Model || (parameterType === Map && annotations.isEmpty)
}

export const modelArguments: ArgumentResolver = (parameter, setup) => {
  if (isModel(parameter)) return modelOf
  if (parameter.parameterType !== RedirectAttributes) return undefined
  useFlash(setup)
  return (exchange) => (pageOf(exchange).redirect ??= new RedirectAttributes())
}

/** False for a REST handler, which gets no model unless something else makes one. */
export function usesModel(method: Method): boolean {
  return (
    !method.findAnnotation(ResponseBody) ||
    method.hasMethodAnnotation(ModelAttribute) ||
    method.info.returnType === ModelAndView ||
    method.methodParameters.some(isModel)
  )
}

/** Puts a form object and its errors in the model, once it has been validated. */
export const exposeForms: ArgumentWrapper = (getter, { modelName, method }) => {
  if (modelName === undefined) return getter
  const find = usesModel(method) ? pageOf : existingPage
  return (exchange) =>
    andThen(getter(exchange), (value) => {
      const page = find(exchange)
      const result = exchange.bindingResult
      page?.model.set(modelName, value)
      if (page && result) {
        page.model.set(BINDING_RESULT_KEY + modelName, result)
        ;(page.results ??= []).push(result)
      }
      return value
    })
}
