import type { Infer, TypeRef, ValueType } from '../../binding/value-type.js'
import type { HttpEntity } from '../../http/index.js'

export interface EntityType extends ValueType<never> {
  readonly kind: 'entity'
  readonly body: unknown
}

/** An `HttpEntity` with a typed body: `@RequestBody(entityOf(Pet)) entity: HttpEntity<Pet>`. */
export function entityOf<R extends TypeRef>(body: R): ValueType<HttpEntity<Infer<R>>> {
  const type: EntityType = { kind: 'entity', name: 'HttpEntity', body }
  return type
}
