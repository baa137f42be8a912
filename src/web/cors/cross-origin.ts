import type { Method } from '../../handler/handler-method.js'
import { RequestMapping } from '../../mapping/decorators.js'
import { defineAnnotation } from '../../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnMethod } from '../../metadata/decorator-types.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { checkAttributes, is, type Shape } from '../../support/shape.js'
import { isPlainObject, toArray, type OneOrMany } from '../../support/values.js'
import { METHODS, SHARED, type CorsConfiguration } from './options.js'
import { combine, DEFAULT_MAX_AGE, parsePolicy, type Policy } from './policy.js'

export interface CrossOriginAttributes extends Omit<
  CorsConfiguration,
  'allowedOrigins' | 'allowedOriginPatterns' | 'allowedMethods'
> {
  /** Such as `'https://app.example'`. The default is any, unless there are patterns. */
  readonly origins?: OneOrMany<string>
  /** Another name for `origins`. */
  readonly value?: OneOrMany<string>
  /** Such as `'https://*.example.com'` or `'http://localhost:[*]'`. */
  readonly originPatterns?: OneOrMany<string>
  /** The default is those of the mapping. */
  readonly methods?: OneOrMany<string>
}

/**
 * Lets pages of other origins call a method, or all those of a class. Bare, it allows any origin.
 * @example `@CrossOrigin({ origins: 'https://app.example', allowCredentials: true })`
 */
export const CrossOrigin = defineAnnotation<
  BareOrCalled<OnClass & OnMethod, [origins?: OneOrMany<string> | CrossOriginAttributes]>,
  CrossOriginAttributes
>({
  name: 'CrossOrigin',
  on: ['class', 'method'],
  attributes: (given: OneOrMany<string> | CrossOriginAttributes = {}) =>
    isPlainObject(given) ? given : { origins: given as OneOrMany<string> },
})

const ATTRIBUTES: Shape = {
  origins: is.strings,
  value: is.strings,
  originPatterns: is.strings,
  methods: METHODS,
  ...SHARED,
}

/** What the decorators of a method and of its class say together, if it has any. */
export function declaredPolicy(
  method: Method,
  resolvePlaceholders: (text: string) => string,
): Policy | undefined {
  const levels = [annotationsOf(method.beanType), method.info.annotations]
  const declared = levels.flatMap((annotations) => annotations.all(CrossOrigin))
  if (declared.length === 0) return undefined
  const resolve = (texts: OneOrMany<string> | undefined): string[] | undefined =>
    texts === undefined ? undefined : toArray(texts).map((text) => resolvePlaceholders(text))
  const policy = declared
    .map((attributes) => {
      checkAttributes(attributes, ATTRIBUTES)
      const { origins, value, originPatterns, methods, ...shared } = attributes
      return parsePolicy({
        ...shared,
        allowedOrigins: resolve(origins && value ? [origins, value].flat() : (origins ?? value)),
        allowedOriginPatterns: resolve(originPatterns),
        allowedMethods: methods,
      })
    })
    .reduce(combine)
  const mapped = levels.flatMap((annotations) => toArray(annotations.get(RequestMapping)?.method))
  return {
    ...policy,
    methods: policy.methods ?? (mapped.length > 0 ? [...new Set(mapped)] : undefined),
    maxAge: policy.maxAge ?? DEFAULT_MAX_AGE,
  }
}
