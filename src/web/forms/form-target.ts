import type { Plan } from '../../binding/data-binder/plan.js'
import { convertNamed } from '../../handler/arguments/named-value.js'
import type { Exchange } from '../../handler/exchange.js'
import type { MaybePromise } from '../../support/values.js'

/** Gives the object that a request's fields are written into. */
export type TargetSource = (exchange: Exchange) => MaybePromise<object>

/** A new instance, unless a converter makes one from the path variable or parameter called `name`. */
export function newTarget({ type, convert }: Plan, name: string): TargetSource {
  if (type.kind !== 'object') return () => ({})
  if (!convert) return () => type.create()
  return ({ variables, incoming }) => {
    const text = typeof variables[name] === 'string' ? variables[name] : incoming.fields.first(name)
    const converted = text?.trim() ? convertNamed(convert, text, type, name) : undefined
    return (converted as MaybePromise<object> | undefined) ?? type.create()
  }
}
