import { isPlainObject } from '../../support/values.js'
import { createEmpty, PLAIN, propertyName, type Plan } from './plan.js'
import { formatPath, InvalidPropertyException, type Step } from './property-path.js'

/** One place that can hold a value. */
export interface Slot {
  readonly plan: Plan
  get(): unknown
  set(value: unknown): void
}

const INDEX = /^\d+$/

/** Finds the places that paths name in one target, and makes the objects and lists on the way to them. */
export class Locator {
  #path: readonly Step[] = []
  #skipped = 0

  constructor(
    private readonly root: Slot,
    private readonly maxLength: number,
    /** Bounds what all the indexes of a request can make together, since lists nest. */
    private readonly maxSkipped: number,
  ) {}

  /** `undefined` when the path names no declared property. */
  locate(path: readonly Step[]): Slot | undefined {
    this.#path = path
    let slot: Slot | undefined = this.root
    for (const step of path) slot &&= slot.plan === PLAIN ? this.#inPlain(slot, step) : this.#in(slot, step)
    return slot
  }

  #in(slot: Slot, { text, isKey }: Step): Slot | undefined {
    const { plan } = slot
    const holder = open(slot, () => createEmpty(plan))
    if (!isKey) {
      const name = propertyName(plan, text)
      return name === undefined ? undefined : keySlot(plan.properties?.get(name) as Plan, holder, name)
    }
    const { element } = plan
    if (element && Array.isArray(holder)) return this.#inList(element, holder, text)
    if (element && holder instanceof Map)
      return { plan: element, get: () => holder.get(text), set: (value) => void holder.set(text, value) }
    return this.#refuse('only a list or a map takes an index or a key')
  }

  #inPlain(slot: Slot, { text, isKey }: Step): Slot | undefined {
    if (text === '__proto__') return undefined
    const holder = open(slot, () => (isKey && INDEX.test(text) ? [] : {}))
    if (Array.isArray(holder)) return this.#inList(PLAIN, holder, text)
    if (!isPlainObject(holder)) return this.#refuse('another field gave a value to a part of this path')
    return {
      ...keySlot(PLAIN, holder, text),
      get: () => (Object.hasOwn(holder, text) ? holder[text] : undefined),
    }
  }

  #inList(element: Plan, list: unknown[], text: string): Slot {
    if (!INDEX.test(text)) this.#refuse('the index is not a whole number')
    const index = Number(text)
    if (index >= list.length) {
      if (index >= this.maxLength)
        this.#refuse(`a list grows to at most ${this.maxLength} (limits.listIndex)`)
      this.#skipped += index - list.length
      if (this.#skipped > this.maxSkipped)
        this.#refuse(`the indexes skip more than ${this.maxSkipped} elements in all (limits.parameters)`)
      // Objects are made at once. Text may yet fail to convert, and then leaves the list as it is.
      if (element.properties ?? element.element) while (list.length <= index) list.push(createEmpty(element))
    }
    return {
      plan: element,
      get: () => list[index],
      set(value) {
        while (list.length < index) list.push(undefined)
        list[index] = value
      },
    }
  }

  #refuse(reason: string): never {
    throw new InvalidPropertyException(formatPath(this.#path), reason)
  }
}

function open(slot: Slot, create: () => object | undefined): unknown {
  const existing = slot.get() ?? undefined
  if (existing !== undefined) return existing
  const created = create()
  if (created) slot.set(created)
  // A setter may keep a copy.
  return slot.get() ?? created
}

function keySlot(plan: Plan, holder: unknown, name: string): Slot {
  const record = holder as Record<string, unknown>
  return { plan, get: () => record[name], set: (value) => void (record[name] = value) }
}
