import { namedValueDecorator } from '../../handler/arguments/decorators.js'
import { defineAnnotation } from '../../metadata/annotation.js'
import type { OnClass } from '../../metadata/decorator-types.js'
import { isPlainObject, type Class, type OneOrMany } from '../../support/values.js'

/** An attribute of the session: `@SessionAttribute('user') user: User`. It never starts a session. */
export const SessionAttribute = namedValueDecorator('SessionAttribute')

export interface SessionAttributesAttributes {
  readonly names?: OneOrMany<string>
  /** Another name for `names`. */
  readonly value?: OneOrMany<string>
  /** Attributes of exactly these classes are kept, whatever their names. */
  readonly types?: OneOrMany<Class>
}

/**
 * Keeps these attributes of the model in the session, until a handler calls `SessionStatus.setComplete`.
 * `@SessionAttributes('order')`, `@SessionAttributes({ types: [Order] })`
 */
export const SessionAttributes = defineAnnotation<
  (attributes: OneOrMany<string> | SessionAttributesAttributes) => OnClass,
  SessionAttributesAttributes
>({
  name: 'SessionAttributes',
  on: ['class'],
  attributes: (given?: OneOrMany<string> | SessionAttributesAttributes) =>
    (isPlainObject(given) ? given : { names: given }) as SessionAttributesAttributes,
})
