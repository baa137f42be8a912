import { HttpSession } from './http-session.js'
import type { Entry } from './keeper.js'

/** Begins the names of the attributes that hold flash attributes. */
export const FLASH_PREFIX = 'spring.flash.'
/** Begins the names of those that list what a controller's `@SessionAttributes` has kept by type. */
export const KEPT_PREFIX = 'spring.kept.'

/** A session as one request sees it. */
export class RequestSession extends HttpSession {
  readonly creationTime: number
  readonly lastAccessedTime: number
  readonly #entry: Entry
  #isValid = true

  constructor(
    entry: Entry,
    readonly isNew: boolean,
  ) {
    super()
    this.#entry = entry
    this.creationTime = entry.data.created
    this.lastAccessedTime = entry.data.accessed
    entry.data.accessed = Date.now()
  }

  get isValid(): boolean {
    return this.#isValid
  }

  get id(): string {
    return this.#entry.id
  }

  get maxInactiveInterval(): number {
    return this.#entry.data.timeout
  }

  set maxInactiveInterval(milliseconds: number) {
    if (!Number.isSafeInteger(milliseconds) || milliseconds <= 0)
      throw new RangeError(`maxInactiveInterval takes whole milliseconds above 0, not ${milliseconds}`)
    this.#entry.data.timeout = milliseconds
  }

  get attributeNames(): string[] {
    return this.allNames.filter((name) => !name.startsWith(FLASH_PREFIX) && !name.startsWith(KEPT_PREFIX))
  }

  get allNames(): string[] {
    return [...this.#valid().data.attributes.keys()]
  }

  getAttribute<T = unknown>(name: string): T | undefined {
    return this.#valid().data.attributes.get(name) as T | undefined
  }

  setAttribute(name: string, value: unknown): void {
    if (value === undefined || value === null) this.removeAttribute(name)
    else this.#valid().data.attributes.set(name, value)
  }

  removeAttribute(name: string): void {
    this.#valid().data.attributes.delete(name)
  }

  changeSessionId(): string {
    this.#valid().changeId()
    return this.id
  }

  invalidate(): void {
    this.#valid().invalidate()
    this.#isValid = false
  }

  #valid(): Entry {
    if (!this.#isValid) throw new Error('The session has been invalidated')
    return this.#entry
  }
}
