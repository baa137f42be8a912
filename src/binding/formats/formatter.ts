import type { EnumType } from '../scalars.js'
import type { Type, TypeRef } from '../value-type.js'

/**
 * Makes a value of one type from the text of a parameter, path variable, header, cookie or form field.
 * @example
 * const toSku: Converter<string, Sku> = { targetType: Sku, convert: (text) => new Sku(text) }
 */
export interface Converter<S extends string = string, T = unknown> {
  /** What it makes. Java reads this from the generic type, which TypeScript erases. */
  readonly targetType: TypeRef
  /** `undefined` or `null` means "no value". Throw to refuse the text. */
  convert(source: S): T | undefined | null
}

/**
 * Reads a value of one type from text, and prints it back.
 * @example
 * const skus: Formatter<Sku> = { targetType: Sku, parse: (text) => new Sku(text), print: (sku) => sku.code }
 */
export interface Formatter<T = unknown> {
  /** What it reads and prints. Java reads this from the generic type, which TypeScript erases. */
  readonly targetType: TypeRef
  /** Never called with blank text, which means "no value". Throw to refuse the text. */
  parse(text: string): T
  print(value: T): string
}

/** The two directions between a value and its text. */
export interface Codec<T = unknown> {
  parse(text: string): T
  print(value: T): string
}

/** Equal for two descriptions of one type. Each call of `enumOf` makes a new description. */
export function identityOf(type: Type): unknown {
  if ('members' in type) return JSON.stringify([...(type as EnumType).members])
  if (type.kind === 'schema') return type.schema
  return ('class' in type ? type.class : undefined) ?? type
}
