import { annotationsOf } from '../metadata/reflection.js'
import { Problem } from '../support/problem.js'
import { andThen, type Class, type MaybePromise } from '../support/values.js'
import { Configuration } from './decorators.js'
import { asyncInScope, type Definition, type Members } from './definition.js'
import type { InjectionPoint } from './injection.js'
import { callbacksOf, inTurn, type Callback } from './lifecycle.js'
import { circular, describeChain, type Plan, type Planner } from './plan.js'
import type { Registry } from './registry.js'
import { scopedProxy } from './scoped-proxy.js'

export interface Made {
  readonly bean: object
  /** What the container put into it. */
  readonly injected: readonly unknown[]
  readonly destroy: readonly Callback[]
}

/** Finds the instance of a scoped bean for the request at hand, calling `create` if there is none yet. */
export type ScopeLookup = (definition: Definition, create: () => Made) => object

/** Makes beans, each after those that it needs. It stays synchronous for as long as they are. */
export class BeanFactory {
  /** Singletons, and the proxies of scoped beans. */
  readonly instances = new Map<Definition, unknown>()
  /** The values of `instances`, for a lookup that doesn't grow with their number. */
  readonly #beans = new Set<unknown>()
  /** To be called from the end. */
  readonly destroyers: Callback[] = []
  readonly #starting: Definition[] = []

  constructor(
    private readonly registry: Registry,
    private readonly planner: Planner,
    private readonly scopes: ScopeLookup,
  ) {}

  /** Makes a bean that has a plan, unless it exists. */
  start(definition: Definition): MaybePromise<unknown> {
    if (this.instances.has(definition)) return undefined
    if (definition.scope) return this.#remember(definition, this.#proxyFor(definition))
    if (this.#starting.includes(definition)) throw circular([...this.#starting, definition])
    this.#starting.push(definition)
    const chain = [...this.#starting]
    const leave = (): unknown => this.#starting.splice(this.#starting.indexOf(definition), 1)
    const fail = (cause: unknown): never => {
      leave()
      this.#beans.delete(this.instances.get(definition))
      this.instances.delete(definition)
      throw cause instanceof Problem ? cause : failed(chain, cause)
    }
    try {
      const pending = inTurn([() => this.startNeeds(definition), () => this.#startSingleton(definition)])
      return pending instanceof Promise ? pending.then(leave, fail) : leave()
    } catch (error) {
      return fail(error)
    }
  }

  startNeeds(definition: Definition): MaybePromise<unknown> {
    return inTurn(this.#planOf(definition).needs.map((each) => () => this.start(each)))
  }

  #startSingleton(definition: Definition): MaybePromise<unknown> {
    const made = this.#make(definition, [])
    return andThen(made, (bean) => {
      if (bean === undefined) {
        const fix = 'Return the bean, or leave the method out with @Profile.'
        throw new Problem('SPRING_BEAN_FAILED', 'it returned nothing.', fix, definition.label)
      }
      // A @Bean method may hand on another bean, whose callbacks must not run twice.
      const isKnown = this.#beans.has(bean)
      this.#remember(definition, bean)
      if (isKnown) return undefined
      this.#shareBeanMethods(definition, bean as Members)
      const { init, destroy } = callbacksOf(definition, bean)
      const keep = (): unknown => this.destroyers.push(...destroy.toReversed())
      return inTurn([...this.#injections(definition, bean as object, []), ...init, keep])
    })
  }

  #remember(definition: Definition, bean: unknown): void {
    this.instances.set(definition, bean)
    this.#beans.add(bean)
  }

  createScoped(definition: Definition): Made {
    const injected: unknown[] = []
    const bean = withoutWaiting(this.#make(definition, injected), definition) as object
    const { init, destroy } = callbacksOf(definition, bean)
    withoutWaiting(inTurn([...this.#injections(definition, bean, injected), ...init]), definition)
    return { bean, injected, destroy }
  }

  #proxyFor(definition: Definition): object {
    const type = definition.types.find((each) => typeof each === 'function') ?? Object
    const create = (): Made => this.createScoped(definition)
    return scopedProxy(type, () => this.scopes(definition, create))
  }

  #make(definition: Definition, injected: unknown[]): unknown {
    const owner = definition.factory && this.instances.get(definition.factory.owner)
    return definition.make(this.#valuesFor(definition, definition.parameters, injected), owner)
  }

  #injections(definition: Definition, bean: object, injected: unknown[]): Callback[] {
    return definition.setters.map(
      (setter) => () => setter.apply(bean, this.#valuesFor(definition, setter.points, injected)),
    )
  }

  #valuesFor(definition: Definition, points: readonly InjectionPoint[], injected: unknown[]): unknown[] {
    const { supplies } = this.#planOf(definition)
    return points.map((point) => {
      const supply = supplies.get(point)
      const value = supply?.assemble(supply.beans.map((each) => this.instances.get(each)))
      if (supply?.beans.length) injected.push(value)
      return value
    })
  }

  /** Has a call to a `@Bean` method of a `@Configuration` give the bean, and not a second one. */
  #shareBeanMethods(owner: Definition, bean: Members): void {
    if (owner.isReady || owner.factory || !annotationsOf(owner.types[0] as Class).has(Configuration)) return
    for (const definition of this.registry.definitions) {
      if (definition.factory?.owner !== owner) continue
      const { key } = definition.factory
      const isAsync = bean[key]?.constructor.name === 'AsyncFunction'
      const get = (): unknown => {
        const pending = this.start(definition)
        if (isAsync) return Promise.resolve(pending).then(() => this.instances.get(definition))
        if (!(pending instanceof Promise)) return this.instances.get(definition)
        pending.catch(() => {})
        const fix = 'Take its bean as a parameter.'
        throw new Problem(
          'SPRING_BEAN_FAILED',
          'it was called, but has to be waited for.',
          fix,
          definition.label,
        )
      }
      Object.defineProperty(bean, key, { value: get, configurable: true, writable: true })
    }
  }

  #planOf(definition: Definition): Plan {
    const plan = this.planner.plan(definition)
    if (plan) return plan
    throw new Problem('SPRING_BEAN_FAILED', "it can't be made.", 'Fix the other problems.', definition.label)
  }
}

function withoutWaiting(value: unknown, { label }: Definition): unknown {
  if (!(value instanceof Promise)) return value
  value.catch(() => {})
  throw asyncInScope(label)
}

function failed(chain: readonly Definition[], cause: unknown): Problem {
  const description = `it failed to start: ${String(cause)}${chain.length > 1 ? ` Chain: ${describeChain(chain)}.` : ''}`
  return new Problem('SPRING_BEAN_FAILED', description, "See this problem's cause.", chain.at(-1)?.label, {
    cause,
  })
}
