import { defineAnnotation } from '../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnProperty } from '../metadata/decorator-types.js'
import { checkAttributes, is, type Rule } from '../support/shape.js'
import { toArray, type OneOrMany } from '../support/values.js'
import { checkFormat } from './format-check.js'

export const INCLUSIONS = ['ALWAYS', 'NON_NULL', 'NON_ABSENT', 'NON_EMPTY', 'NON_DEFAULT'] as const
export const NAMING_STRATEGIES = [
  'LOWER_CAMEL_CASE',
  'UPPER_CAMEL_CASE',
  'SNAKE_CASE',
  'UPPER_SNAKE_CASE',
  'KEBAB_CASE',
  'LOWER_CASE',
] as const
const ACCESSES = ['AUTO', 'READ_ONLY', 'WRITE_ONLY', 'READ_WRITE'] as const

export function oneOf(values: readonly string[]): Rule {
  return { expected: `one of ${values.join(', ')}`, test: (value) => values.includes(value as string) }
}

/** Checks what a decorator was given, under the decorator's name. */
function following(name: string, rule: Rule): (value: unknown) => void {
  return (value) => checkAttributes({ [name]: value }, { [name]: rule })
}

/** Which values of a property are written. */
export type Inclusion = (typeof INCLUSIONS)[number]

/** How the name of a property is spelled in a body. */
export type PropertyNamingStrategy = (typeof NAMING_STRATEGIES)[number]

interface PropertyAttributes {
  readonly value?: string
  /** `READ_ONLY` is sent but never bound; `WRITE_ONLY` is bound but never sent. */
  readonly access?: (typeof ACCESSES)[number]
}

/** Names a property in a body: `@JsonProperty('pet_name')`, `@JsonProperty({ access: 'WRITE_ONLY' })`. */
export const JsonProperty = defineAnnotation<
  BareOrCalled<OnProperty, [name?: string | PropertyAttributes]>,
  PropertyAttributes
>({
  name: 'JsonProperty',
  on: ['property'],
  attributes: (given: string | PropertyAttributes = {}) =>
    typeof given === 'string' ? { value: given } : given,
  check: following('JsonProperty', { keys: { value: is.string, access: oneOf(ACCESSES) } }),
})

/** Other names under which a property is read: `@JsonAlias(['zip', 'postcode'])`. */
export const JsonAlias = defineAnnotation<(names: OneOrMany<string>) => OnProperty, readonly string[]>({
  name: 'JsonAlias',
  on: ['property'],
  attributes: (names?: OneOrMany<string>) => toArray(names),
  check: following('JsonAlias', is.strings),
})

/** Keeps a property out of bodies, in both directions. */
export const JsonIgnore = defineAnnotation<BareOrCalled<OnProperty>>({ name: 'JsonIgnore', on: ['property'] })

const Include = Object.fromEntries(INCLUSIONS.map((name) => [name, name])) as { readonly [K in Inclusion]: K }

/** Leaves out null, empty or default values: `@JsonInclude('NON_NULL')`, on a class or a property. */
export const JsonInclude = Object.assign(
  defineAnnotation<BareOrCalled<OnClass & OnProperty, [value?: Inclusion]>, Inclusion>({
    name: 'JsonInclude',
    on: ['class', 'property'],
    attributes: (value: Inclusion = 'ALWAYS') => value,
    check: following('JsonInclude', oneOf(INCLUSIONS)),
  }),
  { Include },
)

export interface FormatAttributes {
  /** A Java date pattern. */
  readonly pattern?: string
  /** The zone in which an instant is shown. The default is UTC. */
  readonly timezone?: string
  /** `STRING` quotes a number or a boolean. `NUMBER` writes a `Date` as epoch milliseconds, an enum as its index. */
  readonly shape?: 'STRING' | 'NUMBER'
}

/** The form of a value in a body: `@JsonFormat({ pattern: 'dd/MM/yyyy' })`, `@JsonFormat({ shape: 'STRING' })`. */
export const JsonFormat = defineAnnotation<(format: FormatAttributes) => OnProperty, FormatAttributes>({
  name: 'JsonFormat',
  on: ['property'],
  attributes: (format: FormatAttributes = {}) => format,
  check(format, site) {
    const keys = { pattern: is.string, timezone: is.string, shape: oneOf(['STRING', 'NUMBER']) }
    following('JsonFormat', { keys })(format)
    checkFormat(format, site)
  },
})

/** The naming strategy of one class: `@JsonNaming('SNAKE_CASE')`. */
export const JsonNaming = defineAnnotation<
  (strategy: PropertyNamingStrategy) => OnClass,
  PropertyNamingStrategy
>({
  name: 'JsonNaming',
  on: ['class'],
  attributes: (strategy: PropertyNamingStrategy) => strategy,
  check: following('JsonNaming', oneOf(NAMING_STRATEGIES)),
})

interface OrderAttributes {
  readonly value?: readonly string[]
  readonly alphabetic?: boolean
}

/** The properties that are written first: `@JsonPropertyOrder(['id', 'name'])`, or `({ alphabetic: true })`. */
export const JsonPropertyOrder = defineAnnotation<
  (order: readonly string[] | OrderAttributes) => OnClass,
  OrderAttributes
>({
  name: 'JsonPropertyOrder',
  on: ['class'],
  attributes: (order: readonly string[] | OrderAttributes = {}) =>
    Array.isArray(order) ? { value: order } : (order as OrderAttributes),
  check: following('JsonPropertyOrder', { keys: { value: is.strings, alphabetic: is.boolean } }),
})
