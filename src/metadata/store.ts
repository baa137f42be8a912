import { getOrCreate, type Class } from '../support/values.js'

// Standard decorators share one metadata object per class, but only where this symbol exists.
;(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata')

/** The attributes recorded at one place, by decorator, in source order. */
export type Bag = Map<object, unknown[]>

export interface MemberRecord {
  readonly kind: 'method' | 'property'
  readonly annotations: Bag
  readonly parameters: Bag[]
  /** The method before other decorators wrapped it, which still has its parameter names. */
  readonly original: unknown
}

export interface ClassRecord {
  readonly annotations: Bag
  readonly constructorParameters: Bag[]
  readonly members: Map<string | symbol, MemberRecord>
}

const records = new WeakMap<object, ClassRecord>()
/** Grows whenever a decorator may have written. */
let revision = 0

/** Keeps what `read` gives for each class until a decorator is applied again: every feature asks at start-up. */
export function cachedByClass<T>(read: (type: Class) => T): (type: Class) => T {
  const cache = new WeakMap<Class, { revision: number; value: T }>()
  return (type) => {
    let entry = cache.get(type)
    if (entry?.revision !== revision) cache.set(type, (entry = { revision, value: read(type) }))
    return entry.value
  }
}

/** `owner` is the class for legacy decorators, and its metadata object for standard ones. */
export function recordFor(owner: object): ClassRecord {
  revision++
  return getOrCreate(records, owner, () => ({
    annotations: new Map(),
    constructorParameters: [],
    members: new Map(),
  }))
}

export interface Layer {
  readonly type: Class
  readonly record: ClassRecord
}

/** What was recorded on `type` and on each of its base classes, nearest first. */
export function layersOf(type: Class): Layer[] {
  const layers: Layer[] = []
  for (let current = type; typeof current === 'function'; current = Object.getPrototypeOf(current) as Class) {
    const metadata = Object.getOwnPropertyDescriptor(current, Symbol.metadata)?.value as object | undefined
    for (const owner of [current, metadata]) {
      const record = owner && records.get(owner)
      if (record) layers.push({ type: current, record })
    }
  }
  return layers
}
