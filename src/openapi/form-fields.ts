import { planOf, type Plan } from '../binding/data-binder/plan.js'
import type { Type } from '../binding/value-type.js'
import type { Context } from './context.js'
import type { JsonSchema } from './model.js'
import { describeProperty, schemaOf } from './type-schema.js'

export interface FormField {
  readonly name: string
  readonly schema: JsonSchema
  readonly required: boolean
}

/** The fields of a form object, by the names that a client sends: `address.city`, `pets[0].name`. */
export function formFields(type: Type, context: Context): FormField[] {
  if (type.kind !== 'object') return propertiesAsFields(schemaOf(type, 'text', context), context)
  return fieldsOf(planOf(type, context.setup.conversion, context.setup.report), [], context)
}

export function propertiesAsFields(schema: JsonSchema, { components }: Context): FormField[] {
  const { properties = {}, required = [] } = components.follow(schema)
  return Object.entries(properties).map(([name, each]) => ({
    name,
    schema: each,
    required: required.includes(name),
  }))
}

/** A class within itself has no end of names, so it is listed once. */
function fieldsOf({ type, properties }: Plan, within: readonly Type[], context: Context): FormField[] {
  if (type.kind !== 'object' || within.includes(type)) return []
  return type.fields.flatMap(({ name, annotations }) => {
    const plan = properties?.get(name)
    if (plan === undefined) return []
    const plain = (): JsonSchema => schemaOf(plan.type, 'text', context, annotations)
    const found = describeProperty(type.class, name, annotations, plain, 'text', context)
    if (found === undefined) return []
    const nested = plan.type.kind === 'list' && plan.element ? plan.element : plan
    if (nested.type.kind !== 'object' || nested.convert) return [{ name, ...found }]
    return fieldsOf(nested, [...within, type], context).map((field) => ({
      ...field,
      name: `${name}${nested === plan ? '' : '[0]'}.${field.name}`,
      required: false,
    }))
  })
}
