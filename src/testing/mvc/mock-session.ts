import { randomUUID } from 'node:crypto'
import { HttpSession } from '../../web/sessions/http-session.js'

/**
 * A session that holds its objects as they are, with no store and no cookie.
 * @example const session = new MockHttpSession(); await mvc.perform(post('/cart').session(session))
 */
export class MockHttpSession extends HttpSession {
  readonly creationTime = Date.now()
  lastAccessedTime = this.creationTime
  maxInactiveInterval = 30 * 60_000
  isNew = true
  isInvalid = false
  readonly #attributes = new Map<string, unknown>()

  constructor(public id: string = randomUUID()) {
    super()
  }

  get attributeNames(): string[] {
    return [...this.#valid().keys()]
  }

  getAttribute<T = unknown>(name: string): T | undefined {
    return this.#valid().get(name) as T | undefined
  }

  setAttribute(name: string, value: unknown): void {
    if (value === undefined || value === null) this.removeAttribute(name)
    else this.#valid().set(name, value)
  }

  removeAttribute(name: string): void {
    this.#valid().delete(name)
  }

  /** Marks it as used by one more request. */
  access(): void {
    this.lastAccessedTime = Date.now()
    this.isNew = false
  }

  clearAttributes(): void {
    this.#attributes.clear()
  }

  changeSessionId(): string {
    this.#valid()
    return (this.id = randomUUID())
  }

  invalidate(): void {
    this.#valid().clear()
    this.isInvalid = true
  }

  #valid(): Map<string, unknown> {
    if (this.isInvalid) throw new Error('The session has been invalidated')
    return this.#attributes
  }
}
