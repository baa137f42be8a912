import { Problem, type Report } from '../support/problem.js'
import type { Class } from '../support/values.js'
import { choose } from './choose.js'
import type { Definition } from './definition.js'
import { Value } from './injection-decorators.js'
import { valueAt, wantedAt, type InjectionPoint } from './injection.js'
import type { Registry } from './registry.js'

/** What goes into one injection point. */
export interface Supply {
  readonly beans: readonly Definition[]
  assemble(instances: unknown[]): unknown
}

export interface Plan {
  readonly supplies: ReadonlyMap<InjectionPoint, Supply>
  readonly needs: readonly Definition[]
}

/** Works out who gets what before anything is made, so that every mistake is reported at once. */
export class Planner {
  /** The classes that beans were looked up by. */
  readonly askedFor = new Set<Class>()
  readonly #plans = new Map<Definition, Plan | undefined>()

  constructor(
    private readonly registry: Registry,
    private readonly report: Report,
  ) {}

  /** `undefined` when the bean, or one that it needs, has a problem. That has then been reported. */
  plan(definition: Definition, dependents: readonly Definition[] = []): Plan | undefined {
    if (this.#plans.has(definition)) return this.#plans.get(definition)
    const chain = [...dependents, definition]
    if (dependents.includes(definition)) {
      this.report.add(circular(chain))
      return undefined
    }
    const points = [...definition.parameters, ...definition.setters.flatMap((setter) => setter.points)]
    const supplies = new Map<InjectionPoint, Supply>()
    for (const point of points) {
      const supply = this.report.attempt(definition.label, () =>
        withChain(chain, () => this.#supply(point, definition)),
      )
      if (supply) supplies.set(point, supply)
    }
    const needs = [...supplies.values()].flatMap(({ beans }) => beans)
    if (definition.factory) needs.unshift(definition.factory.owner)
    // A scoped bean is injected as a proxy, which needs nothing.
    const broken = needs.filter((each) => !each.scope && !this.plan(each, chain))
    const plan = broken.length === 0 && supplies.size === points.length ? { supplies, needs } : undefined
    this.#plans.set(definition, plan)
    return plan
  }

  #supply(point: InjectionPoint, asker: Definition): Supply {
    if (point.annotations.has(Value)) {
      const { environment } = this.registry
      valueAt(point, environment)
      // Read again for each instance, so that scoped beans don't share a list.
      return { beans: [], assemble: () => valueAt(point, environment) }
    }
    const wanted = wantedAt(point)
    if (typeof wanted.type === 'function' && wanted.qualifier === undefined) this.askedFor.add(wanted.type)
    const beans = choose(this.registry, wanted, point.label, asker)
    function assemble(instances: unknown[]): unknown {
      if (wanted.collection === undefined) return instances[0]
      if (wanted.collection === 'map') return new Map(beans.map(({ name }, at) => [name, instances[at]]))
      return wanted.collection === 'set' ? new Set(instances) : instances
    }
    return { beans, assemble }
  }
}

export function describeChain(chain: readonly Definition[]): string {
  return chain.map(({ label }) => label).join(' -> ')
}

export function circular(chain: readonly Definition[]): Problem {
  return new Problem(
    'SPRING_CIRCULAR_DEPENDENCY',
    `it depends on itself: ${describeChain(chain)}.`,
    'Move what they share into a bean of its own.',
    chain.at(-1)?.label,
  )
}

function withChain<T>(chain: readonly Definition[], step: () => T): T {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof Problem) || chain.length === 1) throw error
    const { code, description, fix, cause } = error
    throw new Problem(code, `${description} Chain: ${describeChain(chain)}.`, fix, undefined, { cause })
  }
}
