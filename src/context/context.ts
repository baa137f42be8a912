import type { Class } from '../support/values.js'

/** The started container, as features see it. */
export interface Context {
  /** The singletons, by `@Order`. */
  readonly beans: readonly object[]
  /** Throws a start-up problem unless exactly one bean fits. */
  getBean<T>(type: Class<T>): T
  /** A ready instance as it is. For a class, its bean, or else a new instance with its dependencies. */
  instanceOf<T extends object>(entry: T | Class<T>): T
}
