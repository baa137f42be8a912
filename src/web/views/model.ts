import { uncapitalize } from '../../binding/data-binder/plan.js'
import { classOf, isPlainObject } from '../../support/values.js'

/** Named values, as an object or a `Map`. */
export type Attributes = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>

/** A form object's `BindingResult` is in the model under this and the object's name, as in Spring. */
export const BINDING_RESULT_KEY = 'org.springframework.validation.BindingResult.'

/**
 * The values that a view is rendered with.
 * @example show(@PathVariable id: number, model: Model) { model.addAttribute('pet', find(id)); return 'pets/show' }
 */
export class Model extends Map<string, unknown> {
  /** Without a name, a `Pet` is called `pet`, and an array of them `petList`. */
  addAttribute(value: object): this
  addAttribute(name: string, value: unknown): this
  addAttribute(...given: [unknown] | [string, unknown]): this {
    if (given.length === 2) return this.set(...given)
    const [value] = given
    if (elementsOf(value)?.length === 0) return this
    const name = nameOfValue(value)
    if (name !== undefined) return this.set(name, value)
    throw new TypeError("A model attribute without a class needs a name: addAttribute('name', value)")
  }

  addAllAttributes(attributes: Attributes): this {
    for (const [name, value] of entriesOf(attributes)) this.set(name, value)
    return this
  }

  /** Adds those whose names are still free. */
  mergeAttributes(attributes: Attributes): this {
    for (const [name, value] of entriesOf(attributes)) if (!this.has(name)) this.set(name, value)
    return this
  }

  containsAttribute(name: string): boolean {
    return this.has(name)
  }

  getAttribute(name: string): unknown {
    return this.get(name)
  }

  asMap(): Map<string, unknown> {
    return this
  }
}

function entriesOf(attributes: Attributes): Iterable<[string, unknown]> {
  return attributes instanceof Map ? attributes : Object.entries(attributes)
}

function elementsOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)] : undefined
}

/** `PetForm` is `petForm`, but `URLForm` stays as it is. */
export function conventionalName(className: string): string {
  return /^\p{Lu}{2}/u.test(className) ? className : uncapitalize(className)
}

/** `undefined` when the value has no class to be named after. */
export function nameOfValue(value: unknown): string | undefined {
  const elements = elementsOf(value)
  const sample = elements ? elements[0] : value
  if (sample === undefined || sample === null || isPlainObject(sample)) return undefined
  const name = conventionalName(classOf(sample).name)
  return name === '' ? undefined : elements ? `${name}List` : name
}
