import type { Endpoint } from '../routing/endpoint.js'
import { toArray } from '../support/values.js'
import { describeInput, inputsOf, type Input } from './arguments.js'
import { conditionInputs } from './conditions.js'
import type { Context } from './context.js'
import { Operation, Parameter } from './decorators.js'
import { defined, BINARY } from './model.js'
import type { Template } from './paths.js'
import { schemaInputs, type RouteSchema } from './route-schema.js'

/** `param`, `field` and `query` all read the one set of request parameters. */
function placeOf(place: Input['in']): string {
  return place === 'param' || place === 'field' || place === 'part' ? 'query' : place
}

function isSame(a: Pick<Input, 'name' | 'in'>, b: Pick<Input, 'name' | 'in'>): boolean {
  if (placeOf(a.in) !== placeOf(b.in)) return false
  return a.in === 'header' ? a.name.toLowerCase() === b.name.toLowerCase() : a.name === b.name
}

/** Everything that a client may send to one path of a handler, each value once. */
export function allInputs(
  { mapping, method }: Endpoint,
  { variables }: Template,
  route: RouteSchema,
  context: Context,
): Input[] {
  const inputs: Input[] = [...variables]
  const declared = [
    ...conditionInputs(mapping, context.options.apiVersion),
    ...method.methodParameters.flatMap((parameter) => inputsOf(parameter, context)),
    ...schemaInputs(route, context),
    ...(method.needs.stream ? [{ name: '', in: 'body', required: false, schema: BINARY } as const] : []),
  ]
  for (const input of declared) {
    const index = inputs.findIndex((each) => isSame(each, input))
    if (index !== -1) inputs[index] = combine(inputs[index] as Input, input)
    // The binder fills a form object's field from the path too, and another pattern's variable isn't in this one.
    else if (
      input.in !== 'path' &&
      !(input.in === 'field' && variables.some(({ name }) => name === input.name))
    )
      inputs.push(input)
  }
  const { annotations } = method.info
  for (const attributes of [
    ...annotations.all(Parameter),
    ...toArray(annotations.get(Operation)?.parameters),
  ]) {
    const { name = '', in: place } = attributes
    const index = inputs.findIndex((each) => isSame(each, { name, in: place ?? each.in }))
    const added: Input = { name, in: place ?? 'query', required: false, schema: { type: 'string' } }
    const described = attributes.hidden ? [] : [describeInput(inputs[index] ?? added, attributes, context)]
    if (index === -1) inputs.push(...(place === 'path' ? [] : described))
    else if (inputs[index]?.in !== 'path' || !attributes.hidden) inputs.splice(index, 1, ...described)
  }
  return inputs
}

/** Two declarations of one value, such as a condition and an argument. Both hold. */
function combine(earlier: Input, later: Input): Input {
  const isAlike = earlier.schema.type === later.schema.type || later.schema.type === undefined
  return {
    ...earlier,
    ...defined(later),
    required: earlier.required || later.required,
    schema: isAlike ? { ...later.schema, ...earlier.schema } : later.schema,
  }
}
