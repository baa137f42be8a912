/**
 * What the server remembers of one client. A handler that takes one starts a session if there is none.
 * @example login(session: HttpSession) { session.changeSessionId(); session.setAttribute('user', name) }
 */
export abstract class HttpSession {
  abstract readonly id: string
  /** True in the request that started it. */
  abstract readonly isNew: boolean
  /** In milliseconds since the epoch. */
  abstract readonly creationTime: number
  /** When an earlier request last used it, in milliseconds since the epoch. */
  abstract readonly lastAccessedTime: number
  /** How many milliseconds it lasts without being used. */
  abstract maxInactiveInterval: number
  abstract readonly attributeNames: string[]

  abstract getAttribute<T = unknown>(name: string): T | undefined
  /** `undefined` or `null` removes it. */
  abstract setAttribute(name: string, value: unknown): void
  abstract removeAttribute(name: string): void
  /** Keeps the attributes under a new id, and returns it. Call it at login. */
  abstract changeSessionId(): string
  /** Ends the session. Its attributes can't be used afterwards. */
  abstract invalidate(): void
}
