import { WebDataBinder } from '../../binding/data-binder/web-data-binder.js'
import type { Method } from '../../handler/handler-method.js'

/** A method that waits or branches may do something else for a request, which it can reach without an argument. */
const MAY_VARY = /\b(?:async|if|switch|for|while|try)\b|\?|&&|\|\|/

/** The binder that `initializers` give a named value on every request. `undefined` where start-up can't tell. */
export function rehearse(initializers: readonly Method[], name: string): WebDataBinder | undefined {
  const steps = initializers.map(({ bean, info }) => ({ bean, run: Reflect.get(bean, info.key) as Step }))
  if (steps.some(({ run }) => MAY_VARY.test(String(run)))) return undefined
  const binder = new WebDataBinder(undefined, name)
  try {
    for (const { bean, run } of steps) {
      const result = run.call(bean, binder)
      if (result instanceof Promise) return void result.catch(() => {})
    }
  } catch {
    // It needs a request, as a scoped bean does.
    return undefined
  }
  return binder
}

type Step = (binder: WebDataBinder) => unknown
