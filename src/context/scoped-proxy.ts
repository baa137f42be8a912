import { inspect } from 'node:util'
import { getOrCreate, type Class } from '../support/values.js'
import type { Members } from './definition.js'

/**
 * Stands for whatever `current` gives at the time. Methods and accessors run on that object, never on the
 * proxy, so its `#private` fields work.
 */
export function scopedProxy(type: Class, current: () => object): object {
  const methods = new Map<string | symbol, unknown>()
  const shell = Object.create(type.prototype as object) as object
  return new Proxy(shell, {
    get(_, key) {
      if (key === 'constructor') return type
      // Asked by `await` and by `console.log`, also outside any request.
      if ((key === 'then' || key === inspect.custom) && !(key in shell)) return undefined
      const bean = isMethod(shell, key) ? undefined : current()
      const value: unknown = bean && Reflect.get(bean, key)
      if (bean && (typeof value !== 'function' || !isMethod(bean, key))) return value
      return getOrCreate(
        methods,
        key,
        () =>
          (...args: unknown[]) =>
            (current() as Members)[key]?.(...args),
      )
    },
    set: (_, key, value) => Reflect.set(current(), key, value),
    has: (_, key) => key in shell || key in current(),
    deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), key)
      return descriptor && { ...descriptor, configurable: true }
    },
  })
}

function isMethod(start: object, key: string | symbol): boolean {
  for (let holder: object | null = start; holder; holder = Reflect.getPrototypeOf(holder)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(holder, key)
    if (descriptor) return typeof descriptor.value === 'function'
  }
  return false
}
