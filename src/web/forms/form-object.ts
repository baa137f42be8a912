import { BindingResult } from '../../binding/binding-result.js'
import { bind } from '../../binding/data-binder/bind.js'
import { planOf, uncapitalize } from '../../binding/data-binder/plan.js'
import { WebDataBinder } from '../../binding/data-binder/web-data-binder.js'
import type { Type } from '../../binding/value-type.js'
import { knownType, nameOf, unknownType } from '../../handler/arguments/named-value.js'
import type { Parameter } from '../../handler/handler-method.js'
import type { ArgumentGetter, ArgumentResolver, Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { andThen } from '../../support/values.js'
import { newTarget } from './form-target.js'
import { compileBinder, takesBinders } from './init-binder.js'
import { ModelAttribute, type ModelAttributeAttributes } from './model-attribute.js'
import { sentFields } from './sent-fields.js'

export const modelAttributes: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(ModelAttribute)
  if (!attributes) return undefined
  checkAttributes(attributes, { name: is.string, value: is.string, type: is.anything, binding: is.boolean })
  const type = knownType(parameter, attributes)
  if (!type) throw unknownType(parameter, () => '@ModelAttribute(Owner), with a class or a schema')
  if (isBindable(type)) return formObject(parameter, type, attributes, setup)
  throw new Problem(
    'SPRING_NOT_A_FORM_OBJECT',
    `${String(parameter)} is a ${type.name}, which declares no properties to bind.`,
    "Put @Field on the class's properties, or use @RequestParam for a single value.",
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

  return (exchange) =>
    andThen(targetOf(exchange), (target) =>
      andThen(binderOf(exchange, target), (binder) => {
        const result = new BindingResult(target, name, type)
        if (attributes.binding !== false) bind(sentFields(exchange, plan), plan, binder, result, setup.limits)
        exchange.bindingResult = result
        return target
      }),
    )
}

/** `PetForm` is `petForm`, but `URLForm` stays as it is. */
function conventionalName(className: string): string {
  return /^\p{Lu}{2}/u.test(className) ? className : uncapitalize(className)
}
