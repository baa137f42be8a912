import type { Setup } from '../../handler/setup.js'
import type { StageFactory } from '../../handler/stages.js'
import { andThen } from '../../support/values.js'
import { ModelAttribute } from '../forms/model-attribute.js'
import { planOf } from '../sessions/access.js'
import { incomingFlash, takeFlash } from '../sessions/flash.js'
import { usesModel } from './arguments.js'
import { attributeMethods, runAttributeMethods } from './attribute-methods.js'
import { modelOf } from './state.js'

/** Fills the model before a handler: with flash attributes, and then by the `@ModelAttribute` methods. */
export function modelStage(setup: Setup): StageFactory {
  const methodsFor = attributeMethods(setup)
  // Whether sessions are used is only known when every handler is compiled.
  const sessions = planOf(setup)
  return {
    phase: 'model',
    create(handler) {
      const methods = methodsFor(handler)
      const readsAttribute = handler.methodParameters.some((each) =>
        each.hasParameterAnnotation(ModelAttribute),
      )
      if (methods.length === 0 && !readsAttribute && !usesModel(handler)) return undefined
      for (const { method } of methods) {
        handler.needs.fields ||= method.needs.fields
        handler.needs.body ||= method.needs.body
      }
      return {
        before: (exchange) =>
          andThen(
            sessions.isUsed ? takeFlash(exchange) : incomingFlash.get(exchange.request.raw),
            (flash) => {
              if (flash?.size) modelOf(exchange).addAllAttributes(flash)
              if (methods.length === 0) return true
              return andThen(runAttributeMethods([...methods], exchange), () => !exchange.isAnswered)
            },
          ),
      }
    },
  }
}
