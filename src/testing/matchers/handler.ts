import type { HandlerMethod } from '../../handler/handler-method.js'
import type { Class } from '../../support/values.js'
import type { ResultMatcher } from '../result.js'
import { assertMatches, assertPresence, fail, type Expected } from './expected.js'

function onHandler(check: (handler: HandlerMethod) => void): ResultMatcher {
  return ({ handler }) => {
    assertPresence('Handler', handler, true)
    check(handler!)
  }
}

/** @example andExpect(handler().methodName('show')) */
export function handler() {
  return {
    handlerType: (type: Class): ResultMatcher =>
      onHandler(({ beanType }) => {
        if (beanType !== type) fail('Handler type', beanType, type)
      }),
    methodName: (expected: Expected<string>): ResultMatcher =>
      onHandler(({ methodName }) => assertMatches('Handler method', methodName, expected)),
    /** @example handler().method(PetController.prototype.show) */
    method: (method: (...args: never[]) => unknown): ResultMatcher =>
      onHandler(({ beanType, methodName }) => {
        if (Reflect.get(beanType.prototype as object, methodName) !== method)
          fail('Handler method', `${beanType.name}.${methodName}`, method.name)
      }),
  }
}
