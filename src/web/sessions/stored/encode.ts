import { BindingResult, FieldError, ObjectError } from '../../../binding/binding-result.js'
import { dateKindOf } from '../../../binding/dates/kinds.js'
import type { ScalarType } from '../../../binding/value-type.js'
import { MultiValueMap } from '../../../http/multi-value-map.js'
import { MultipartFile } from '../../../http/multipart-file.js'
import { Problem } from '../../../support/problem.js'
import { classOf, isPlainObject } from '../../../support/values.js'
import { unstorable, type StoredClasses } from './classes.js'

const PLAIN_DATA = 'Store plain data in its place.'

/** A value as JSON: a primitive, or an array that begins with a tag. docs/sessions.md lists the tags. */
export function encode(root: unknown, classes: StoredClasses): unknown {
  /** Each object's position in the order of meeting, which a "ref" gives. */
  const met = new Map<object, number>()

  function write(value: unknown): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (value === undefined) return ['undefined']
    if (typeof value === 'bigint') return ['bigint', String(value)]
    if (Object.is(value, -0)) return ['number', '-0']
    if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)]
    if (typeof value !== 'object') throw unstorable(`it holds a ${typeof value}`, PLAIN_DATA)
    if (met.has(value)) return ['ref', met.get(value)]
    met.set(value, met.size)
    return writeObject(value)
  }

  function writeObject(value: object): unknown[] {
    const type = classOf(value)
    if (isFieldName(value)) return ['fieldName', value.codes[0].slice(0, -value.code.length - 1), value.code]
    if (isPlainObject(value)) return ['object', properties(Object.entries(value))]
    if (type === Array) return ['array', Array.from(value as unknown[], write)]
    if (type === Set) return ['set', Array.from(value as Set<unknown>, write)]
    if (type === Map) return ['map', pairs(value as Map<unknown, unknown>)]
    if (type === MultiValueMap) return ['multimap', pairs(value as MultiValueMap)]
    if (value instanceof Date) return ['date', value.toJSON()]
    if (value instanceof URL) return ['url', value.href]
    if (Buffer.isBuffer(value)) return ['bytes', value.toString('base64')]
    if (value instanceof BindingResult) {
      const { objectName, target, allErrors, suppressedFields } = value
      return ['bindingResult', objectName, write(target), allErrors.map(write), [...suppressedFields]]
    }
    if (value instanceof ObjectError) return writeError(value)
    const kind = dateKindOf(type)
    return kind ? ['joda', kind, textOf(value)] : writeInstance(value)
  }

  function writeError(error: ObjectError): unknown[] {
    const args = error.arguments?.map((each) => writeOr(each, () => String(each))) ?? null
    const common = [error.objectName, error.codes, args, error.defaultMessage ?? null]
    if (!(error instanceof FieldError)) return ['objectError', ...common]
    // A rejected upload ends with its request, but its error is still worth showing.
    const rejected = writeOr(error.rejectedValue, () => ['undefined'])
    return ['fieldError', ...common, error.field, rejected, error.bindingFailure]
  }

  function writeInstance(value: object): unknown[] {
    if (value instanceof MultipartFile)
      throw unstorable(
        'an upload ends with its request',
        'Save the file, and keep its path or its bytes in its place.',
      )
    const { name } = classOf(value)
    const known = classes.find(classOf(value))
    if (!known) throw unstorable(`the class ${name} is unknown`, `List it: session: { classes: [${name}] }`)
    if (known.type.kind === 'scalar' && survivesAsText(value, known.type))
      return ['text', known.name, textOf(value)]
    const isOrdinary = Object.prototype.toString.call(value) === '[object Object]'
    if (!isOrdinary || known.hidesState)
      throw unstorable(`a ${name} has state outside its properties, such as #private fields`, PLAIN_DATA)
    const kept = Object.entries(value).filter(([key, each]) => !known.revival.omit?.(key, each))
    return ['instance', known.name, properties(kept)]
  }

  function writeOr(value: unknown, fallback: () => unknown): unknown {
    const before = met.size
    try {
      return write(value)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      for (const [object, position] of met) if (position >= before) met.delete(object)
      return fallback()
    }
  }

  const properties = (entries: [string, unknown][]): object =>
    Object.fromEntries(entries.map(([key, value]) => [key, write(value)]))
  const pairs = (map: Iterable<[unknown, unknown]>): unknown[] => Array.from(map, (pair) => pair.map(write))

  return write(root)
}

function textOf(value: { toString(): string }): string {
  return value.toString()
}

function survivesAsText(value: object, type: ScalarType): boolean {
  if (value.toString === Object.prototype.toString) return false
  try {
    const copy = type.parse(textOf(value))
    return copy instanceof classOf(value) && textOf(copy as object) === textOf(value)
  } catch {
    return false
  }
}

/** What `fieldName` makes, which prints as its field. */
function isFieldName(value: object): value is { codes: [string, string]; code: string } {
  const { codes, code } = value as { codes?: unknown; code?: unknown }
  const print: unknown = Object.getOwnPropertyDescriptor(value, 'toString')?.value
  return typeof print === 'function' && typeof code === 'string' && Array.isArray(codes) && codes[1] === code
}
