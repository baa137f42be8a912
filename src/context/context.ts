import type { Class } from '../support/values.js'
import type { Environment } from './environment.js'
import type { BeanType } from './token.js'

/** The beans of a started application. Inject it, or get it from `getApplicationContext(app)`. */
export abstract class ApplicationContext {
  abstract readonly environment: Environment
  /** The one bean of a class, token or name. Throws when there is none, or no best one. */
  abstract getBean<T>(type: BeanType<T> | string): T
  /** By name, in `@Order`. */
  abstract getBeansOfType<T>(type: BeanType<T>): Map<string, T>
  abstract containsBean(type: BeanType | string): boolean
}

/** The started container, as features see it. */
export interface Context extends ApplicationContext {
  /** The application's singletons, by `@Order`. */
  readonly beans: readonly object[]
  /** A ready instance as it is. For a class, its bean, or else a new instance with its dependencies. */
  instanceOf<T extends object>(entry: T | Class<T>): T
}
