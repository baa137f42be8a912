import { annotationsOf } from '../metadata/reflection.js'
import { classOf, isSubclass, toArray, type Class } from '../support/values.js'
import { ControllerAdvice } from './decorators.js'

/** True when `advice` is for this controller. A request that reached none only gets advice that is for all. */
export function advises(advice: object, controller: Class | undefined): boolean {
  const selectors = annotationsOf(classOf(advice)).get(ControllerAdvice)
  const types = toArray(selectors?.assignableTypes)
  const annotations = toArray(selectors?.annotations)
  if (types.length === 0 && annotations.length === 0) return true
  if (controller === undefined) return false
  return (
    types.some((type) => isSubclass(controller, type)) ||
    annotations.some((each) => annotationsOf(controller).has(each))
  )
}
