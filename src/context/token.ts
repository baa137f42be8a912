import type { ValueType } from '../binding/value-type.js'
import type { Class } from '../support/values.js'

/**
 * Stands for a type that doesn't exist at run time, such as an interface.
 * @example const CLOCK = new InjectionToken<Clock>('Clock')
 */
export class InjectionToken<T = unknown> implements ValueType<T> {
  readonly kind = 'token'
  /** Only for the compiler. */
  declare readonly '~value'?: [T]

  constructor(readonly name: string) {}
}

/** What beans are found by. */
export type BeanType<T = unknown> = Class<T> | InjectionToken<T>

/** Follows a `() => Type`. `undefined` for what the compiler emits when it has no class to name. */
export function writtenType(ref: unknown): unknown {
  const type = typeof ref === 'function' && ref.prototype === undefined ? (ref as () => unknown)() : ref
  return type === Object || type === Promise || type === Function ? undefined : type
}

export function isBeanType(ref: unknown): ref is BeanType {
  return typeof ref === 'function' || ref instanceof InjectionToken
}
