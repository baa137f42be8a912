import type { Type } from '../../binding/value-type.js'
import { convertNamed } from '../../handler/arguments/named-value.js'
import type { Parameter } from '../../handler/handler-method.js'
import type { ArgumentGetter, Setup } from '../../handler/setup.js'
import { existingPage } from '../views/state.js'

/** An attribute with no properties to bind: the model's, or else the path variable or parameter of its name. */
export function plainAttribute(
  parameter: Parameter,
  type: Type | undefined,
  name: string,
  readsRequest: boolean,
  setup: Setup,
): ArgumentGetter {
  parameter.modelName = name
  parameter.resolvedType = type
  const convert =
    type && readsRequest ? setup.conversion.converterFor(type, parameter.annotations) : undefined
  if (convert) parameter.method.needs.fields = true
  return (exchange) => {
    const model = existingPage(exchange)?.model
    if (model?.has(name) || !type || !convert) return model?.get(name)
    const { variables, incoming } = exchange
    const text = Object.hasOwn(variables, name) ? variables[name] : incoming.fields.first(name)
    return convertNamed(convert, text ?? '', type, name)
  }
}
