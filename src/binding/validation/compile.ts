import { compileFunction } from 'node:vm'
import { constructorHas, type Annotations } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { getOrCreate, toArray } from '../../support/values.js'
import { resolveType } from '../resolve-type.js'
import type { ObjectType, Type } from '../value-type.js'
import { Constraints, Each, Valid, type Group } from './constraint.js'
import { orDefault, prepare } from './prepare.js'
import { prefix, record, type Check } from './violation.js'

/** A value that carries constraints: a property, or with no `property`, the checked value itself. */
interface Place {
  readonly annotations: Annotations
  readonly type: Type | undefined
  readonly subject: string
  readonly property?: string
  readonly cascades?: boolean
}

const compiled = new WeakMap<ObjectType, { groups: readonly Group[]; check: Check }[]>()

/** The constraints declared on a parameter or an element. */
export function compileValue(place: Place, groups: readonly Group[]): Check {
  return generate([place], groups)
}

/** What `@Valid` checks in a `type`. */
export function compileCascade(type: Type | undefined, groups: readonly Group[], subject: string): Check {
  if (type?.kind === 'object') return compileClass(type, groups)
  if (type && 'element' in type) return elements(compileCascade(type.element, groups, subject), type)
  // A schema is applied whether or not it is marked, and a scalar has nothing inside.
  if (type?.kind === 'schema' || type?.kind === 'scalar') return (_, found) => found
  throw new Problem(
    'SPRING_NOTHING_TO_VALIDATE',
    `${subject} is to be validated, but its type declares nothing at run time.`,
    'Write a class with constraints or a Standard Schema as its type, as in @RequestBody(Pet), @RequestBody(entityOf(Pet)) or @Field(listOf(Pet)). For a Validator alone, write @RequestBody(Object).',
  )
}

function compileClass(type: ObjectType, groups: readonly Group[]): Check {
  const known = getOrCreate(compiled, type, () => [])
  const same = known.find(
    (each) =>
      each.groups.length === groups.length && each.groups.every((group, index) => group === groups[index]),
  )
  if (same) return same.check
  if (constructorHas(type.class, [Constraints, Each, Valid]))
    throw new Problem(
      'SPRING_BAD_CONSTRAINT',
      'a constraint on a parameter of the constructor is never checked.',
      'Declare the property in the body of the class, and put the constraint there.',
      type.name,
    )
  let own: Check
  const check: Check = (value, found) => {
    if (value == null) return found
    const { constructor } = value as object
    if (constructor === type.class || !(value instanceof type.class) || typeof constructor !== 'function')
      return own(value, found)
    // An instance of a subclass answers to its own constraints too.
    const actual = resolveType(constructor)
    return actual.kind === 'object' ? compileClass(actual, groups)(value, found) : own(value, found)
  }
  // Known before it is complete, since a class may refer to itself.
  known.push({ groups, check })
  try {
    const fields = type.fields.map((field): Place => ({
      annotations: field.annotations,
      type: field.isKnown ? field.type : undefined,
      subject: `${type.name}.${field.name}`,
      property: field.name,
      cascades: field.annotations.has(Valid),
    }))
    own = generate([...fields, { annotations: type.annotations, type, subject: type.name }], groups)
  } catch (error) {
    compiled.delete(type)
    throw error
  }
  return check
}

/** Straight-line code, so that each property read and each test has a call site of its own to be optimised. */
function generate(places: readonly Place[], groups: readonly Group[]): Check {
  const names = new Map<unknown, string>([
    [record, 'record'],
    [prefix, 'prefix'],
  ])
  const name = (value: unknown): string => getOrCreate(names, value, () => `$${names.size}`)
  const lines = places.flatMap((place) => {
    const path = JSON.stringify(place.property ?? '')
    const tests = place.annotations.inherited(Constraints).flatMap((use) => {
      const test = prepare(use, place.type, place.subject)
      if (!orDefault(toArray(use.attributes.groups)).some((group) => groups.includes(group))) return []
      return `if ((verdict = ${name(test)}(value)) !== true) found = record(found, ${name(use)}, value, ${path}, verdict)`
    })
    const inner = innerChecks(place, groups).map(
      (check) =>
        `from = found ? found.length : 0; found = ${name(check)}(value, found); if (found) prefix(found, from, ${path})`,
    )
    if (tests.length + inner.length === 0) return []
    return [`value = ${place.property === undefined ? 'target' : `target[${path}]`}`, ...tests, ...inner]
  })
  const source = `return (target, found) => { let value, verdict, from\n${lines.join('\n')}\nreturn found }`
  return (compileFunction(source, [...names.values()]) as (...values: unknown[]) => Check)(...names.keys())
}

function innerChecks({ annotations, type, subject, cascades }: Place, groups: readonly Group[]): Check[] {
  const checks = annotations.inherited(Each).map((each) => {
    if (!type || !('element' in type))
      throw new Problem(
        'SPRING_BAD_CONSTRAINT',
        `@Each on ${subject} needs a collection.`,
        'Write its type out, as in listOf(String).',
      )
    const place = { annotations: each, type: type.element, subject, cascades: !cascades && each.has(Valid) }
    return elements(compileValue(place, groups), type)
  })
  return cascades ? [...checks, compileCascade(type, groups, subject)] : checks
}

function elements(check: Check, { kind }: Type): Check {
  return (values, found) => {
    if (typeof values !== 'object' || values === null) return found
    if (Array.isArray(values)) {
      for (let index = 0; index < values.length; index++) {
        const from = found ? found.length : 0
        found = check(values[index], found)
        if (found && found.length > from) prefix(found, from, `[${index}]`)
      }
      return found
    }
    const entries = values instanceof Map || values instanceof Set ? values.entries() : Object.entries(values)
    for (const [key, value] of entries) {
      const from = found ? found.length : 0
      found = check(value, found)
      if (found && found.length > from) prefix(found, from, kind === 'set' ? '[]' : `[${String(key)}]`)
    }
    return found
  }
}
