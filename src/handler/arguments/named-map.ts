import type { MultiValueMap } from '../../http/multi-value-map.js'
import type { Exchange } from '../exchange.js'
import type { Parameter } from '../handler-method.js'
import type { ArgumentGetter, Setup } from '../setup.js'
import type { NamedValueAttributes } from './decorators.js'
import { converterFor, convertNamed, knownType } from './named-value.js'

/** Every value of a source, for a map parameter that names none. `undefined` for any other parameter. */
export function namedMap(
  parameter: Parameter,
  attributes: NamedValueAttributes,
  all: (exchange: Exchange) => MultiValueMap,
  setup: Setup,
): ArgumentGetter | undefined {
  const type = attributes.name || attributes.value ? undefined : knownType(parameter, attributes)
  if (type?.kind === 'multimap') return all
  if (type?.kind !== 'map') return undefined
  const { element } = type
  const convert = converterFor(element, parameter, setup)
  return (exchange) => {
    const map = new Map<string, unknown>()
    for (const [name, values] of all(exchange)) {
      const text = element.kind === 'scalar' || values.length === 1 ? (values[0] ?? '') : values
      map.set(name, convertNamed(convert, text, element, name))
    }
    return map
  }
}
