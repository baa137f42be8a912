import { getOrCreate } from '../support/values.js'
import type { Annotation } from './decorator-types.js'
import { recordFor, type Bag, type MemberRecord } from './store.js'

export type SiteKind = 'class' | 'method' | 'property' | 'parameter'

/** The place that a decorator was applied to, the same in both dialects. */
export class Site {
  constructor(
    readonly kind: SiteKind | 'static or private member',
    readonly owner: object,
    readonly key?: string | symbol,
    private readonly original?: unknown,
    readonly index = 0,
  ) {}

  /** A parameter of this method, or of this class's constructor. */
  parameter(index: number): Site {
    return new Site('parameter', this.owner, this.key, this.original, index)
  }

  record(annotation: object, attributes: unknown): void {
    // Decorators run bottom to top.
    getOrCreate(this.bag(), annotation, () => []).unshift(attributes)
  }

  /** What a decorator that has already run recorded here. */
  recorded<T>(annotation: Annotation<T>): T | undefined {
    return this.bag().get(annotation)?.[0] as T | undefined
  }

  /** A standard decorator of a member is not told of its class. */
  toString(): string {
    const owner = typeof this.owner === 'function' ? this.owner.name : undefined
    if (this.key === undefined) return owner ?? 'a class'
    return owner === undefined ? `property "${String(this.key)}"` : `${owner}.${String(this.key)}`
  }

  private bag(): Bag {
    const record = recordFor(this.owner)
    const member =
      this.key === undefined ? undefined : getOrCreate(record.members, this.key, () => this.newMember())
    if (this.kind !== 'parameter') return (member ?? record).annotations
    return ((member?.parameters ?? record.constructorParameters)[this.index] ??= new Map())
  }

  private newMember(): MemberRecord {
    const kind = this.kind === 'property' ? 'property' : 'method'
    return { kind, annotations: new Map(), parameters: [], original: this.original }
  }
}

/** The site, when `args` are those of a decorator being applied and not those of `@Decorator(...)`. */
export function siteOf(args: readonly unknown[], mayBeClass: boolean): Site | undefined {
  const [target, second, third] = args
  if (target instanceof Site) return target
  if (isStandardContext(second)) return standardSite(target, second)
  if (args.length === 1)
    return mayBeClass && typeof target === 'function' ? new Site('class', target) : undefined
  const key = typeof second === 'string' || typeof second === 'symbol' ? second : undefined
  if (typeof target === 'function' && args.length === 3) {
    if (key !== undefined) return new Site('static or private member', target, key)
    if (second === undefined && typeof third === 'number') return new Site('class', target).parameter(third)
  }
  if (key === undefined || !isPrototype(target)) return undefined
  const original: unknown = Object.getOwnPropertyDescriptor(target, key)?.value
  const site = new Site(
    typeof original === 'function' ? 'method' : 'property',
    target.constructor,
    key,
    original,
  )
  return typeof third === 'number' ? site.parameter(third) : site
}

function standardSite(target: unknown, context: DecoratorContext): Site {
  const owner = context.metadata as object
  if (context.kind === 'class') return new Site('class', owner)
  if (context.static || context.private) return new Site('static or private member', owner, context.name)
  return new Site(context.kind === 'method' ? 'method' : 'property', owner, context.name, target)
}

function isStandardContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'kind' in value && 'addInitializer' in value
}

function isPrototype(value: unknown): value is object {
  return typeof value === 'object' && value !== null && value.constructor?.prototype === value
}
