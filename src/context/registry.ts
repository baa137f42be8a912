import { methodsOf, ownAnnotationsOf, type Annotations } from '../metadata/reflection.js'
import { Problem, type Report } from '../support/problem.js'
import { classOf, isSubclass, type Class } from '../support/values.js'
import { Bean, Component, Profile } from './decorators.js'
import {
  classDefinition,
  factoryDefinition,
  instanceDefinition,
  readyDefinition,
  type Definition,
} from './definition.js'
import type { Environment } from './environment.js'
import type { Wanted } from './injection.js'
import { Ordered } from './order.js'
import type { BeanType } from './token.js'

/** Gives the object that another container holds for a class or token, or `undefined` if it has none. */
export type OutsideContainer = (type: BeanType) => unknown

/** The definitions of one application, and which of them fit what is wanted. */
export class Registry {
  definitions: Definition[] = []
  /** The framework's own beans and those from outside. They are used when none of the application's fits. */
  readonly fallbacks: Definition[] = []
  /** Classes left out by their `@Profile`. */
  readonly inactive: Class[] = []
  readonly #writtenNames = new Map<string, Definition>()

  constructor(
    readonly environment: Environment,
    private readonly report: Report,
    private readonly outside?: OutsideContainer,
  ) {}

  /** Adds a class or an instance, and its `@Bean` methods. */
  add(entry: object, name?: string): void {
    const type = typeof entry === 'function' ? (entry as Class) : classOf(entry)
    const own = ownAnnotationsOf(type)
    if (!this.#isActive(own)) return void this.inactive.push(type)
    const instance = entry === type ? (this.#askOutside(type) as object | undefined) : entry
    const owner = instance ? instanceDefinition(instance, type, name) : classDefinition(type, name)
    this.#register(owner, Boolean(name || own.get(Component)?.name || owner.scope))
    for (const method of methodsOf(type).filter(({ annotations }) => annotations.has(Bean))) {
      this.report.attempt(`${type.name}.${String(method.key)}()`, () => {
        if (this.#isActive(method.annotations)) this.#register(factoryDefinition(owner, method), true)
      })
    }
  }

  /** Puts `bean` in place of those that `key` finds, which are then never made. */
  override(key: BeanType | string, bean: unknown): void {
    const isName = typeof key === 'string'
    const replaced = this.definitions.filter((each) => (isName ? each.name === key : hasType(each, key)))
    const types = [...replaced.flatMap((each) => each.types), ...(isName ? [] : [key])]
    const { name, qualifier, order } = replaced[0] ?? { name: isName ? key : key.name }
    const isPrimary = replaced.some((each) => each.isPrimary)
    const ready = readyDefinition(isName ? Object : key, () => bean)
    this.definitions = this.definitions.filter(
      (each) => !replaced.includes(each) && !replaced.includes(each.factory?.owner as Definition),
    )
    this.definitions.push({ ...ready, name, label: name, qualifier, order, types, isPrimary })
  }

  /** Every bean that fits, by `@Order`. */
  candidates({ type, qualifier }: Wanted, asker?: Definition): Definition[] {
    if (type === undefined && qualifier === undefined) return []
    const fits = (each: Definition): boolean =>
      (qualifier === undefined || each.name === qualifier || each.qualifier === qualifier) &&
      (type === undefined || hasType(each, type) || (qualifier !== undefined && each.types.length === 0))
    const found = this.definitions.filter((each) => each !== asker && fits(each))
    if (found.length > 0) return inOrder(found)
    if (type === undefined || qualifier !== undefined) return []
    const known = this.fallbacks.filter((each) => each.types.includes(type))
    const bean = known.length === 0 ? this.#askOutside(type) : undefined
    if (bean === undefined) return known
    this.fallbacks.push(readyDefinition(type, () => bean))
    return this.fallbacks.slice(-1)
  }

  #isActive(annotations: Annotations): boolean {
    return annotations.all(Profile).every((each) => this.environment.matchesProfiles(...each))
  }

  #register(definition: Definition, mustBeUnique: boolean): void {
    const { name } = definition
    const other = mustBeUnique ? this.#writtenNames.get(name) : undefined
    if (other) {
      const description = `the name "${name}" is taken by ${other.label}.`
      throw new Problem('SPRING_DUPLICATE_BEAN', description, "Name one of them, as in @Bean('other').")
    }
    if (mustBeUnique) this.#writtenNames.set(name, definition)
    this.definitions.push(definition)
  }

  #askOutside(type: BeanType): unknown {
    const fix = 'Have it return the object itself, or undefined for what it does not hold.'
    let bean: unknown
    try {
      bean = this.outside?.(type) ?? undefined
    } catch (cause) {
      const description = `the option "container" failed for ${type.name}: ${String(cause)}`
      throw new Problem('SPRING_BEAN_FAILED', description, fix, undefined, { cause })
    }
    if (!(bean instanceof Promise)) return bean
    throw new Problem('SPRING_BAD_OPTION', `the option "container" gave a promise for ${type.name}.`, fix)
  }
}

export function hasType({ types }: Definition, type: BeanType): boolean {
  return types.some((each) => each === type || (typeof type === 'function' && isSubclass(each, type)))
}

export function inOrder(definitions: readonly Definition[]): Definition[] {
  const orderOf = ({ order }: Definition): number => order ?? Ordered.LOWEST_PRECEDENCE
  return definitions.toSorted((a, b) => orderOf(a) - orderOf(b))
}
