import type { PropertySource } from '../../context/load-environment.js'
import type { OutsideContainer } from '../../context/registry.js'
import { isBeanType, type BeanType } from '../../context/token.js'
import { is, type Rule, type Shape } from '../../support/shape.js'
import { toArray, type OneOrMany } from '../../support/values.js'

export interface Overrides {
  /** Each object stands in for the beans of that class, token or name, which are then never made. */
  readonly beans?:
    ReadonlyMap<BeanType | string, unknown> | readonly (readonly [BeanType | string, unknown])[]
  /** These win over `properties` and environment variables. */
  readonly properties?: Readonly<Record<string, unknown>>
}

export interface ComponentOptions {
  /** Controllers and controller advice, as classes or ready instances. */
  readonly controllers?: readonly object[]
  /** Classes for the container to build, and ready instances to inject. */
  readonly components?: readonly object[]
  /** Folders whose modules export components and controllers: `new URL('./app', import.meta.url)`. */
  readonly scan?: OneOrMany<string | URL>
  /** Values for `${key}`: objects, files, or folders with `application` files. Later ones win. */
  readonly properties?: OneOrMany<PropertySource>
  /** The active profiles. By default, those of `spring.profiles.active`. */
  readonly profiles?: OneOrMany<string>
  /** Asked for each listed class, and for each dependency that no bean fits. `undefined` means "not mine". */
  readonly container?: OutsideContainer
  /** Makes `RequestContextHolder` work in an application without scoped beans. */
  readonly requestContext?: boolean
  /** Replaces beans and properties, for tests. */
  readonly overrides?: Overrides
}

const isPath = (value: unknown): boolean =>
  (typeof value === 'string' && value !== '') || (value instanceof URL && value.protocol === 'file:')

const isPairs = (value: unknown): boolean =>
  (Array.isArray(value) || value instanceof Map) &&
  [...(value as Iterable<unknown>)].every(
    (pair) =>
      Array.isArray(pair) && (typeof pair[0] === 'string' || isBeanType(pair[0])) && pair[1] !== undefined,
  )

const each = (expected: string, test: (value: unknown) => boolean): Rule => ({
  expected: `${expected}, or an array of those`,
  test: (value) => toArray(value).every(test),
})

export const COMPONENT_OPTIONS: Shape = {
  controllers: is.array,
  components: is.array,
  scan: each('a path or a file URL', isPath),
  properties: each(
    'an object, a path or a file URL',
    (value) => isPath(value) || (is.object.test(value) && !(value instanceof URL)),
  ),
  profiles: is.strings,
  container: is.function,
  requestContext: is.boolean,
  overrides: { keys: { beans: { expected: '[type, object] pairs', test: isPairs }, properties: is.object } },
}
