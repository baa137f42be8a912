import { loadJoda } from '../../../binding/dates/joda.js'
import { dateKindOf, type JodaClass, type JodaKind } from '../../../binding/dates/kinds.js'
import { resolveType } from '../../../binding/resolve-type.js'
import type { Type } from '../../../binding/value-type.js'
import { Problem } from '../../../support/problem.js'
import { isPlainObject, type Class } from '../../../support/values.js'
import type { Revival, SessionPlan } from '../access.js'

/** A class whose instances can be stored. */
export interface StoredClass {
  readonly name: string
  readonly class: Class
  readonly type: Type
  readonly revival: Revival
  /** True when an instance's state is out of reach, in `#private` fields. */
  readonly hidesState: boolean
}

/** The only classes that stored data can name. It is complete at start-up. */
export class StoredClasses {
  readonly #byClass = new Map<Class, StoredClass>()
  /** `null` for a name that two classes have. */
  readonly #byName = new Map<string, StoredClass | null>()
  readonly #joda = new Map<string, JodaClass>()

  constructor({ settings: { classes = [] }, classes: registered, types }: SessionPlan) {
    const listed = new Map(registered)
    for (const [key, type] of Object.entries<Class>(classes as Record<string, Class>))
      listed.set(type, { ...listed.get(type), ...(isPlainObject(classes) && { name: key }) })
    for (const type of [...listed.keys(), ...types]) this.#add(resolveType(type), listed)
  }

  named(name: unknown): StoredClass {
    const found = this.#byName.get(name as string)
    if (found) return found
    throw new TypeError(`No stored class is called ${JSON.stringify(name)}`)
  }

  /** `undefined` for a class that isn't known. */
  find(type: Class): StoredClass | undefined {
    const found = this.#byClass.get(type)
    if (!found || this.#byName.get(found.name)) return found
    throw unstorable(
      `two classes are called ${found.name}`,
      `Give one another name: session: { classes: { Other${found.name}: ${found.name} } }`,
    )
  }

  /** The application's own class where it names one, since it may hold another build of js-joda. */
  joda(kind: unknown): JodaClass {
    const found = this.#joda.get(kind as string) ?? loadJoda()[kind as JodaKind]
    if (typeof found === 'function' && dateKindOf(found as unknown as Class) === kind) return found
    throw new TypeError(`No date class is called ${JSON.stringify(kind)}`)
  }

  #add(type: Type, listed: ReadonlyMap<Class, Revival>): void {
    if ('element' in type) return this.#add(type.element, listed)
    const found = 'class' in type ? type.class : undefined
    if (!found || this.#byClass.has(found)) return
    const kind = dateKindOf(found)
    if (kind) return void this.#joda.set(kind, found as unknown as JodaClass)
    const revival = listed.get(found) ?? {}
    const name = revival.name ?? found.name
    const entry = { name, class: found, type, revival, hidesState: usesPrivateFields(found) }
    this.#byClass.set(found, entry)
    this.#byName.set(name, this.#byName.has(name) ? null : entry)
    if (type.kind !== 'object') return
    for (const field of type.fields) if (field.isKnown) this.#add(field.type, listed)
  }
}

function usesPrivateFields(type: unknown): boolean {
  if (typeof type !== 'function') return false
  return (
    /\bthis\.#[\w$]+(?![\w$(])/.test(Function.prototype.toString.call(type)) ||
    usesPrivateFields(Object.getPrototypeOf(type))
  )
}

export function unstorable(reason: string, fix: string): Problem {
  return new Problem('SPRING_NOT_STORABLE', `it can't go into the session's store: ${reason}.`, fix)
}
