import type { FastifyInstance } from 'fastify'
import type { Text, TextConverter } from '../../binding/conversion.js'
import { isErasedCollection, resolveType } from '../../binding/resolve-type.js'
import type { Type } from '../../binding/value-type.js'
import { MethodArgumentTypeMismatchException } from '../../http/index.js'
import type { Annotation } from '../../metadata/decorator-types.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is, type Shape } from '../../support/shape.js'
import { andThen, type MaybePromise } from '../../support/values.js'
import type { Exchange } from '../exchange.js'
import type { Parameter } from '../handler-method.js'
import type { ArgumentGetter, Setup } from '../setup.js'
import type { NamedValueAttributes } from './decorators.js'

export const NAMED_VALUE: Shape = {
  name: is.string,
  value: is.string,
  type: is.anything,
  required: is.boolean,
  defaultValue: is.string,
}

/** Where named values come from: the query, the headers, and so on. */
export interface ValueSource {
  readonly annotation: Annotation
  /** Called at start-up. */
  lookup(name: string): (exchange: Exchange) => Text | undefined
  readonly Missing: new (name: string, type: string, afterConversion: boolean) => Error
}

/** Asked at start-up. Gives the way to each request's converter, where that may differ from `standard`. */
export type CustomConversion = (
  parameter: Parameter,
  name: string,
  type: Type,
  standard: TextConverter | undefined,
  setup: Setup,
) => CustomConverters | undefined

interface CustomConverters {
  of(exchange: Exchange): MaybePromise<TextConverter | undefined>
  /** What every request will get. `undefined` where start-up can't tell. */
  foresee(): { readonly convert: TextConverter | undefined } | undefined
}

const customConversions = new WeakMap<FastifyInstance, CustomConversion>()

export function setCustomConversion(scope: FastifyInstance, conversion: CustomConversion): void {
  customConversions.set(scope, conversion)
}

export function nameOf(
  parameter: Parameter,
  attributes: NamedValueAttributes,
  annotation: Annotation,
  setup: Setup,
): string {
  if (attributes.name !== undefined && attributes.value !== undefined) {
    throw new Problem(
      'SPRING_BAD_ATTRIBUTE',
      `${String(parameter)} has both "name" and "value".`,
      'Keep one: they mean the same.',
    )
  }
  const name = attributes.name || attributes.value || parameter.parameterName
  if (name !== undefined) return setup.resolvePlaceholders(name)
  const fix = `Write it out: @${annotation.annotationName}('name')`
  throw new Problem(
    'SPRING_UNKNOWN_NAME',
    `the name of ${String(parameter)} can't be read from the source.`,
    fix,
  )
}

/** The written type, or else the emitted one. `undefined` when neither tells enough. */
export function knownType(
  parameter: Parameter,
  { type }: Pick<NamedValueAttributes, 'type'>,
): Type | undefined {
  const ref = type ?? parameter.parameterType
  return ref === undefined || ref === Object || isErasedCollection(ref) ? undefined : resolveType(ref)
}

/** `spell` shows the decorator with a type written into it. */
export function unknownType(parameter: Parameter, spell: (type: string) => string): Problem {
  const { parameterType } = parameter
  const [what, example] = isErasedCollection(parameterType)
    ? ['element type', parameterType === Set ? 'setOf(int)' : 'listOf(int)']
    : ['type', 'String']
  return new Problem(
    'SPRING_UNKNOWN_TYPE',
    `the ${what} of ${String(parameter)} is erased at run time.`,
    `Write it out: ${spell(example)}`,
  )
}

export function converterFor(type: Type, parameter: Parameter, setup: Setup): TextConverter {
  return setup.conversion.converterFor(type, parameter.annotations) ?? refuseType(type, parameter)
}

function refuseType(type: Type, parameter: Parameter): never {
  throw new Problem(
    'SPRING_UNCONVERTIBLE_TYPE',
    `${String(parameter)} is a ${type.name}, which can't be made from text.`,
    'Use a simple type or a list of one, or give the class a static parse(text) method.',
  )
}

/** Converts, and blames the client for text that doesn't convert. */
export function convertNamed(convert: TextConverter, text: Text, type: Type, name: string): unknown {
  try {
    return convert(text)
  } catch (cause) {
    throw new MethodArgumentTypeMismatchException(text, type.name, name, cause)
  }
}

/** One named value: looked up, defaulted, converted, and missed where it is required. */
export function namedValue(
  parameter: Parameter,
  attributes: NamedValueAttributes,
  source: ValueSource,
  setup: Setup,
): ArgumentGetter {
  checkAttributes(attributes, NAMED_VALUE)
  const name = nameOf(parameter, attributes, source.annotation, setup)
  const lookup = source.lookup(name)
  const type = knownType(parameter, attributes)
  if (!type)
    throw unknownType(parameter, (example) => `@${source.annotation.annotationName}('${name}', ${example})`)
  parameter.resolvedType = type
  const fallback =
    attributes.defaultValue === undefined ? undefined : setup.resolvePlaceholders(attributes.defaultValue)
  const required = attributes.required !== false && fallback === undefined

  const read = (exchange: Exchange, convert: TextConverter): unknown => {
    const text = lookup(exchange)
    const absent = text === undefined || (text === '' && fallback !== undefined)
    const value = absent ? undefined : convertNamed(convert, text, type, name)
    if (value !== undefined) return value
    if (required) throw new source.Missing(name, type.name, !absent)
    // Converted each time, since a handler may change the list or date that it gets.
    return fallback === undefined ? undefined : convert(fallback)
  }

  const standard = setup.conversion.converterFor(type, parameter.annotations)
  const custom = customConversions.get(setup.scope)?.(parameter, name, type, standard, setup)
  if (custom) {
    const foreseen = standard === undefined || fallback !== undefined ? custom.foresee() : undefined
    const converter = foreseen && (foreseen.convert ?? refuseType(type, parameter))
    if (converter && fallback !== undefined) checkDefault(parameter, fallback, converter)
    return (exchange) =>
      andThen(custom.of(exchange), (convert) => read(exchange, convert ?? refuseType(type, parameter)))
  }
  const convert = standard ?? refuseType(type, parameter)
  if (fallback !== undefined) checkDefault(parameter, fallback, convert)
  return (exchange) => read(exchange, convert)
}

function checkDefault(parameter: Parameter, fallback: string, convert: TextConverter): void {
  try {
    const value = convert(fallback)
    if (value instanceof Promise) value.catch(() => {})
  } catch (error) {
    // A converter that needs a request says nothing of the default.
    if (error instanceof Problem && error.code === 'SPRING_NO_REQUEST') return
    const description = `the default of ${String(parameter)} doesn't convert: ${(error as Error).message}.`
    throw new Problem('SPRING_BAD_DEFAULT', description, 'Write it as a client would send it.')
  }
}
