import { BindingResult } from '../../binding/binding-result.js'
import { bind } from '../../binding/data-binder/bind.js'
import { planOf } from '../../binding/data-binder/plan.js'
import { WebDataBinder } from '../../binding/data-binder/web-data-binder.js'
import type { Type } from '../../binding/value-type.js'
import { knownType, nameOf, unknownType } from '../../handler/arguments/named-value.js'
import type { Parameter } from '../../handler/handler-method.js'
import type { ArgumentGetter, ArgumentResolver, Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { andThen } from '../../support/values.js'
import { conventionalName } from '../views/model.js'
import { existingPage } from '../views/state.js'
import { newTarget } from './form-target.js'
import { compileBinder, takesBinders } from './init-binder.js'
import { ModelAttribute, type ModelAttributeAttributes } from './model-attribute.js'
import { plainAttribute } from './plain-attribute.js'
import { sentFields } from './sent-fields.js'

export const modelAttributes: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(ModelAttribute)
  if (!attributes) return undefined
  checkAttributes(attributes, { name: is.string, value: is.string, type: is.anything, binding: is.boolean })
  const type = knownType(parameter, attributes)
  if (type && isBindable(type)) return formObject(parameter, type, attributes, setup)
  const isNamed = Boolean(attributes.name || attributes.value)
  if (attributes.binding === false || (isNamed && type?.kind === 'scalar')) {
    const name =
      isNamed || !type || type.kind !== 'opaque'
        ? nameOf(parameter, attributes, ModelAttribute, setup)
        : conventionalName(type.name)
    return plainAttribute(parameter, type, name, attributes.binding !== false, setup)
  }
  if (!type) throw unknownType(parameter, () => '@ModelAttribute(Owner), with a class or a schema')
  throw new Problem(
    'SPRING_NOT_A_FORM_OBJECT',
    `${String(parameter)} is a ${type.name}, which declares no properties to bind.`,
    "Put @Field on the class's properties, use @RequestParam for a single value, or add { binding: false } to take it from the model.",
  )
}

/** An undecorated parameter of a class with declared properties is a form object. */
export const undecoratedForms: ArgumentResolver = (parameter, setup) => {
  const type = takesBinders(parameter.method) ? knownType(parameter, {}) : undefined
  return type && isBindable(type) ? formObject(parameter, type, {}, setup) : undefined
}

function isBindable({ kind }: Type): boolean {
  return kind === 'object' || kind === 'schema'
}

function formObject(
  parameter: Parameter,
  type: Type,
  attributes: ModelAttributeAttributes,
  setup: Setup,
): ArgumentGetter {
  const isNamed = attributes.name || attributes.value || type.kind === 'schema'
  const name = isNamed ? nameOf(parameter, attributes, ModelAttribute, setup) : conventionalName(type.name)
  parameter.resolvedType = type
  parameter.modelName = name
  parameter.method.needs.fields = true
  const plan = planOf(type, setup.conversion, setup.report)
  const targetOf = newTarget(plan, name)
  const binderOf = compileBinder(parameter, name, setup) ?? ((_, target) => new WebDataBinder(target, name))

  return (exchange) => {
    const page = existingPage(exchange)
    const isInModel = page?.model.has(name)
    const found = isInModel ? page?.model.get(name) : targetOf(exchange)
    if (isInModel && (found === undefined || found === null)) return undefined
    const binds = attributes.binding !== false && !page?.unbound?.has(name)
    return andThen(found, (target) => {
      if (typeof target !== 'object') throw mistyped(parameter, name, target)
      return andThen(binderOf(exchange, target), (binder) => {
        const result = new BindingResult(target, name, type)
        if (binds) bind(sentFields(exchange, plan), plan, binder, result, setup.limits)
        exchange.bindingResult = result
        return target
      })
    })
  }
}

function mistyped(parameter: Parameter, name: string, value: unknown): Problem {
  return new Problem(
    'SPRING_NOT_A_FORM_OBJECT',
    `${String(parameter)} is a form object, but the model's "${name}" is a ${typeof value}.`,
    'Give one of them another name.',
    String(parameter.method),
  )
}
