import { Duplex, Readable } from 'node:stream'
import { isSubclass, type Class } from '../support/values.js'
import { refuse, scalar, type ScalarType, type ValueType } from './value-type.js'

export const string = scalar('String', 'string', (text) => text)

/** A scalar whose text is trimmed, and absent when blank. */
function trimmed<T>(name: string, json: ScalarType['json'], parse: (text: string) => T): ScalarType<T> {
  return scalar(name, json, (text) => (text.trim() === '' ? undefined : parse(text.trim())))
}

const BOOLEANS = new Map(
  Object.entries({ true: true, on: true, yes: true, 1: true, false: false, off: false, no: false, 0: false }),
)

export const boolean = trimmed(
  'Boolean',
  'boolean',
  (text) => BOOLEANS.get(text.toLowerCase()) ?? refuse(text, 'a boolean'),
)

const UUID = /^([\da-f]{1,8})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,12})$/
const UUID_WIDTHS = [8, 4, 4, 4, 12]

/** A UUID, as a checked string in its lower-case, 36-character form. */
export const uuid: ValueType<string> = trimmed('uuid', 'string', (text) => {
  const groups = UUID.exec(text.toLowerCase())?.slice(1) ?? refuse(text, 'a UUID')
  return groups.map((group, index) => group.padStart(UUID_WIDTHS[index] ?? 0, '0')).join('-')
})

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))?$/

export const date = trimmed('Date', 'string', (text) => {
  const day = ISO_DATE.exec(text)?.[1]
  const value = new Date(text)
  // `Date` rolls 30 February over into March.
  const exists =
    day !== undefined && !Number.isNaN(value.getTime()) && new Date(day).toISOString().startsWith(day)
  return exists ? value : refuse(text, 'an ISO 8601 date, or a date and time with an offset')
})

export interface EnumType extends ScalarType {
  /** Each member by the text that stands for it. */
  readonly members: ReadonlyMap<string, string | number>
}

/**
 * A member of an enum, or one of a list of strings. Clients send a string member's value and a numeric
 * member's name. Letter case counts.
 * @example enumOf(Size), enumOf(['SMALL', 'LARGE'])
 */
export function enumOf<const T extends string>(values: readonly T[]): ValueType<T>
export function enumOf<E extends Readonly<Record<string, string | number>>>(members: E): ValueType<E[keyof E]>
export function enumOf(source: readonly string[] | Readonly<Record<string, string | number>>): ValueType {
  const entries = Object.entries(source) as [string, string | number][]
  const numbered = new Set(entries.flatMap(([, value]) => (typeof value === 'number' ? String(value) : [])))
  // A numeric enum also maps each number back to its name.
  const declared = entries.filter(([name]) => !numbered.has(name))
  const members = new Map(declared.map(([name, value]) => [typeof value === 'string' ? value : name, value]))
  const expected = `one of ${[...members.keys()].join(', ')}`
  const parse = (text: string): unknown =>
    text === '' ? undefined : (members.get(text.trim()) ?? refuse(text, expected))
  const type: EnumType = { ...scalar('enum', 'string', parse), members }
  return type
}

/** `URL.parse` answers bad text with `null`, which would pass for an absent value. */
export const url: ScalarType<URL> = {
  ...trimmed('URL', 'string', (text) => (URL.canParse(text) ? new URL(text) : refuse(text, 'a URL'))),
  class: URL,
}

const FACTORIES = ['parse', 'from', 'of', 'valueOf']

/** These and their subclasses have statics of the same names that don't make an instance from text. */
const NOT_VALUE_CLASSES = [Array, Date, Readable, Duplex, Object.getPrototypeOf(Uint8Array) as Class]

/** A value class such as `LocalDate`, read by its static factory. `undefined` when it has none. */
export function factoryScalar(type: Class): ScalarType | undefined {
  const statics = type as unknown as Record<string, ((text: string) => unknown) | undefined>
  const factory = FACTORIES.map((name) => statics[name]).find(
    (each) => typeof each === 'function' && each !== Object.valueOf && !isBuiltIn(type, each),
  )
  if (factory === undefined) return undefined
  return {
    ...scalar(type.name, 'string', (text) =>
      text === '' ? undefined : (factory.call(type, text) ?? undefined),
    ),
    class: type,
  }
}

function isBuiltIn(type: Class, factory: unknown): boolean {
  return NOT_VALUE_CLASSES.some(
    (base) => isSubclass(type, base) && FACTORIES.some((name) => Reflect.get(base, name) === factory),
  )
}
