import type { ConversionService } from '../../binding/conversion.js'
import { resolveType } from '../../binding/resolve-type.js'
import { childOf, valueAt } from '../../binding/value-at.js'
import type { FieldInfo } from '../../binding/value-type.js'
import { Annotations } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { classOf, getOrCreate, isPlainObject } from '../../support/values.js'

const NO_ANNOTATIONS = new Annotations([])

/** True for what has a text form: a primitive, a date, or a value object. */
export function isSimple(value: unknown): boolean {
  if (value === undefined || value === null || typeof value === 'function') return false
  return typeof value !== 'object' || (!isPlainObject(value) && resolveType(classOf(value)).kind === 'scalar')
}

/** A value as text, through the formatter of its class. */
export function printValue(value: unknown, conversion: ConversionService): string {
  if (value === undefined || value === null) return ''
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value as Iterable<unknown>, (each) => printValue(each, conversion)).join(',')
  if (typeof value !== 'object') return String(value as string)
  if (isPlainObject(value) || value instanceof Map)
    return JSON.stringify(value instanceof Map ? Object.fromEntries(value) : value)
  return conversion.printerFor(resolveType(classOf(value)), NO_ANNOTATIONS)(value)
}

/** Refuses an object that nothing could read back from a URL. */
export function printForUrl(name: string, value: unknown, conversion: ConversionService): string {
  const items = Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)] : [value]
  const hasText = (item: unknown): boolean =>
    item === undefined ||
    item === null ||
    isSimple(item) ||
    (!(Symbol.iterator in (item as object)) &&
      conversion.converterFor(resolveType(classOf(item)), NO_ANNOTATIONS) !== undefined)
  if (items.every(hasText)) return printValue(value, conversion)
  throw new Problem(
    'SPRING_BAD_REDIRECT_ATTRIBUTE',
    `the redirect attribute "${name}" has no form as text.`,
    'Add its id, register a formatter for its class, or use addFlashAttribute.',
  )
}

type Printer = (value: unknown) => string

const printers = new WeakMap<ConversionService, WeakMap<FieldInfo, Printer[]>>()

/** The value at `path`, in the format that its property declares. */
export function printField(target: unknown, path: string, conversion: ConversionService): string {
  const value = valueAt(target, path)
  const [, parent = '', name = '', keys = ''] = /^(?:(.*)\.)?([^.[\]]+)((?:\[[^[\]]*\])*)$/s.exec(path) ?? []
  const owner = valueAt(target, parent)
  if (childOf(owner, name) === undefined || isPlainObject(owner)) return printValue(value, conversion)
  const ownerType = resolveType(classOf(owner as object))
  const field = ownerType.kind === 'object' ? ownerType.fields.find((each) => each.name === name) : undefined
  if (!field?.isKnown) return printValue(value, conversion)

  const depth = keys.split('[').length - 1
  let { type } = field
  for (let step = 0; step < depth; step++) {
    if (!('element' in type)) return printValue(value, conversion)
    type = type.element
  }
  const byDepth = getOrCreate(
    getOrCreate(printers, conversion, () => new WeakMap()),
    field,
    () => [],
  )
  return (byDepth[depth] ??= conversion.printerFor(type, field.annotations))(value)
}
