import { Problem, type Report } from '../support/problem.js'
import { getOrCreate, type Class } from '../support/values.js'
import { choose } from './choose.js'
import { ApplicationContext, type Context } from './context.js'
import { classDefinition, readyDefinition, type Definition } from './definition.js'
import { Environment } from './environment.js'
import { BeanFactory, type Made, type ScopeLookup } from './factory.js'
import type { Wanted } from './injection.js'
import { destroyAll } from './lifecycle.js'
import { Planner } from './plan.js'
import { inOrder, type Registry } from './registry.js'
import type { BeanType } from './token.js'

export class Container extends ApplicationContext implements Context {
  readonly environment: Environment
  readonly #planner: Planner
  readonly #factory: BeanFactory
  readonly #unlisted = new Map<Class, Definition>()
  /** Beans that were asked for before their asynchronous start had finished. */
  readonly #pending: Promise<unknown>[] = []

  constructor(
    readonly registry: Registry,
    private readonly report: Report,
    scopes: ScopeLookup,
    private readonly onDestroyError: (error: unknown) => void,
  ) {
    super()
    this.environment = registry.environment
    this.#planner = new Planner(registry, report)
    this.#factory = new BeanFactory(registry, this.#planner, scopes)
    registry.fallbacks.push(
      readyDefinition(Environment, () => this.environment),
      readyDefinition(ApplicationContext, () => this),
    )
  }

  /** Makes every singleton. Problems go to the report. */
  async start(): Promise<void> {
    const { definitions } = this.registry
    // From the last, where the controllers are, so that a chain starts at its top.
    for (const definition of definitions.toReversed()) this.#planner.plan(definition)
    const sound = definitions.filter((each) => this.#planner.plan(each))
    for (const definition of sound) {
      try {
        await this.#factory.start(definition)
        if (definition.scope) await this.#factory.startNeeds(definition)
        if (definition.types.length === 0) this.#checkUntyped(definition)
      } catch (error) {
        if (!(error instanceof Problem)) throw error
        // Going on would try the same bean again, for the next one that needs it.
        this.report.add(error, definition.label)
        this.report.throwIfAny()
      }
    }
    await this.settle()
  }

  /** Waits for the `@PostConstruct` methods of what `instanceOf` built. */
  async settle(): Promise<void> {
    for (const pending of this.#pending.splice(0))
      await this.report.attemptAsync(() => pending.then(() => {}))
  }

  close(): Promise<void> {
    return destroyAll(this.#factory.destroyers, this.onDestroyError)
  }

  get beans(): object[] {
    return this.instancesOf(inOrder(this.registry.definitions).filter(({ scope }) => !scope))
  }

  /** The singletons and scoped proxies of those that have started. */
  instancesOf(definitions: readonly Definition[]): object[] {
    const instances = new Set(definitions.map((each) => this.#factory.instances.get(each)))
    return [...instances].filter((each) => typeof each === 'object' && each !== null)
  }

  getBean<T>(type: BeanType<T> | string): T {
    return this.#get(choose(this.registry, toWanted(type), 'getBean()')[0] as Definition) as T
  }

  getBeansOfType<T>(type: BeanType<T>): Map<string, T> {
    return new Map(this.registry.candidates({ type }).map((each) => [each.name, this.#get(each) as T]))
  }

  containsBean(type: BeanType | string): boolean {
    return this.registry.candidates(toWanted(type)).length > 0
  }

  instanceOf<T extends object>(entry: T | Class<T>): T {
    if (typeof entry !== 'function') return entry
    const type = entry as Class<T>
    const exact = this.registry.definitions.filter(({ types }) => types.includes(type))
    if (exact.length === 1) return this.#get(exact[0] as Definition) as T
    if (this.containsBean(type)) return this.getBean(type)
    const definition = getOrCreate(this.#unlisted, type, () => classDefinition(type))
    if (definition.scope) throw notReady(definition, 'a scoped bean has to be known from the start.')
    return this.#get(definition) as T
  }

  createScoped(definition: Definition): Made {
    return this.#factory.createScoped(definition)
  }

  /** The beans that can reach a session-scoped one. `roots` are those of them that no other is injected with. */
  sessionUsers(): { readonly all: object[]; readonly roots: object[] } {
    const definitions = [...this.registry.definitions, ...this.#unlisted.values()]
    const needsOf = (each: Definition): readonly Definition[] => this.#planner.plan(each)?.needs ?? []
    const users = new Set(
      [...definitions, ...this.registry.fallbacks].filter(
        ({ scope, types }) => scope === 'session' || types.includes(ApplicationContext),
      ),
    )
    const roots = []
    for (const user of users) {
      const dependents = definitions.filter((each) => needsOf(each).includes(user))
      for (const each of dependents) users.add(each)
      if (dependents.length === 0 && definitions.includes(user)) roots.push(user)
    }
    return { all: this.instancesOf([...users]), roots: this.instancesOf(roots) }
  }

  #get(definition: Definition): unknown {
    const pending = this.#factory.start(definition)
    if (pending instanceof Promise) {
      pending.catch(() => {})
      this.#pending.push(pending)
    }
    if (this.#factory.instances.has(definition)) return this.#factory.instances.get(definition)
    throw notReady(definition, 'it was asked for before it, or a bean that it needs, was ready.')
  }

  /** A lookup by class can't see a `@Bean` of unknown type, and must not miss it in silence. */
  #checkUntyped(definition: Definition): void {
    const bean = this.#factory.instances.get(definition)
    const missed = [...this.#planner.askedFor].find((type) => bean instanceof type)
    if (!missed) return
    const description = `it makes a ${missed.name}, but its type is erased at run time.`
    const fix = `Write it out: @Bean(${missed.name})`
    this.report.add(new Problem('SPRING_UNKNOWN_TYPE', description, fix, definition.label))
  }
}

function toWanted(type: BeanType | string): Wanted {
  return typeof type === 'string' ? { qualifier: type } : { type }
}

function notReady({ label }: Definition, description: string): Problem {
  return new Problem('SPRING_BEAN_FAILED', description, 'List it in "components", and inject it.', label)
}
