import { BindingResult, FieldError, ObjectError } from '../../../binding/binding-result.js'
import { fieldName } from '../../../binding/field-error.js'
import { MultiValueMap } from '../../../http/multi-value-map.js'
import { classOf, isPlainObject } from '../../../support/values.js'
import type { StoredClass, StoredClasses } from './classes.js'

/** Reads what `encode` wrote. It throws on anything else. */
export function decode(root: unknown, classes: StoredClasses): unknown {
  const met: unknown[] = []

  function read(stored: unknown): unknown {
    if (stored === null || typeof stored !== 'object') return stored
    const [tag, ...parts] = list(stored)
    if (tag === 'undefined') return undefined
    if (tag === 'bigint') return BigInt(text(parts[0]))
    if (tag === 'number') return Number(text(parts[0]))
    if (tag === 'ref') return (typeof parts[0] === 'number' && met[parts[0]]) || malformed()
    const position = met.push(undefined) - 1
    // A container takes its place before it is filled, since it may hold itself.
    const place = <T>(value: T): T => (met[position] = value)
    return place(readObject(tag, parts, place))
  }

  function readObject(tag: unknown, parts: unknown[], place: <T>(value: T) => T): unknown {
    const [first, second] = parts
    switch (tag) {
      case 'object':
        return fill(place({}), first, () => true)
      case 'array': {
        const array = place<unknown[]>([])
        for (const item of list(first)) array.push(read(item))
        return array
      }
      case 'set':
        return list(first).reduce<Set<unknown>>((set, item) => set.add(read(item)), place(new Set()))
      case 'map':
      case 'multimap': {
        const map = place<Map<unknown, unknown>>(tag === 'map' ? new Map() : new MultiValueMap())
        for (const [key, value] of list(first).map(list)) map.set(read(key), read(value))
        return map
      }
      case 'date':
        return new Date(first === null ? NaN : text(first))
      case 'url':
        return new URL(text(first))
      case 'bytes':
        return Buffer.from(text(first), 'base64')
      case 'joda':
        return classes.joda(first).parse(text(second))
      case 'text': {
        const { type } = classes.named(first)
        return type.kind === 'scalar' ? type.parse(text(second)) : malformed()
      }
      case 'instance': {
        const instance = place(blank(classes.named(first)))
        // Stored data can't hide what the class gives, such as a method or `constructor`.
        return fill(instance, second, (key) => !(key in instance) || Object.hasOwn(instance, key))
      }
      case 'fieldName':
        return fieldName(text(first), text(second))
      case 'objectError':
      case 'fieldError':
        return readError(tag === 'fieldError', parts)
      case 'bindingResult':
        return readResult(parts)
      default:
        return malformed()
    }
  }

  function readError(isOfField: boolean, [name, codes, args, message, field, value, isFailure]: unknown[]) {
    const details = [
      list(codes).map(text),
      args === null ? undefined : list(args).map(read),
      message === null ? undefined : text(message),
    ] as const
    if (!isOfField) return new ObjectError(text(name), ...details)
    return new FieldError(text(name), text(field), read(value), isFailure === true, ...details)
  }

  function readResult([name, stored, errors, suppressed]: unknown[]): BindingResult {
    const target = read(stored)
    const result = new BindingResult(target, text(name), classes.find(classOf(target ?? {}))?.type)
    for (const error of list(errors).map(read))
      result.addError(error instanceof ObjectError ? error : malformed())
    for (const field of list(suppressed)) result.suppressedFields.push(text(field))
    return result
  }

  /** Properties are defined, never assigned, so no setter runs, and `__proto__` is only a name. */
  function fill(target: object, stored: unknown, allows: (key: string) => boolean): object {
    for (const [key, each] of Object.entries(isPlainObject(stored) ? stored : malformed())) {
      const value = read(each)
      if (allows(key))
        Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
    }
    return target
  }

  return read(root)
}

/** A constructor that takes arguments is not run. */
function blank({ class: type, revival }: StoredClass): object {
  if (revival.create) return revival.create()
  return type.length === 0
    ? new (type as new () => object)()
    : (Object.create(type.prototype as object) as object)
}

function list(stored: unknown): unknown[] {
  return Array.isArray(stored) ? stored : malformed()
}

function text(stored: unknown): string {
  return typeof stored === 'string' ? stored : malformed()
}

function malformed(): never {
  throw new TypeError('The stored value is malformed')
}
