// Makes `emitDecoratorMetadata` work: user code imports its decorators from here before it runs.
import './reflect-metadata.cjs'
import type {} from 'reflect-metadata/lite'
import type { Class } from '../support/values.js'
import type { Annotation } from './decorator-types.js'
import { constructorNames, parameterNames } from './parameter-names.js'
import type { Site } from './site.js'
import { cachedByClass, layersOf, type Bag, type ClassRecord, type MemberRecord } from './store.js'

/** The annotations of one class, member or parameter. For each, the nearest class that has it counts. */
export class Annotations {
  constructor(private readonly bags: readonly Bag[]) {}

  get isEmpty(): boolean {
    return this.bags.every((bag) => bag.size === 0)
  }

  has(annotation: Annotation): boolean {
    return this.all(annotation).length > 0
  }

  get<T>(annotation: Annotation<T>): T | undefined {
    return this.all(annotation)[0]
  }

  /** Every use of a repeated annotation. */
  all<T>(annotation: Annotation<T>): readonly T[] {
    return (this.bags.find((bag) => bag.has(annotation))?.get(annotation) ?? []) as T[]
  }

  /** Every use, those of base classes first. */
  inherited<T>(annotation: Annotation<T>): readonly T[] {
    return this.bags.toReversed().flatMap((bag) => (bag.get(annotation) ?? []) as T[])
  }
}

/** Marks the type of a parameter as listed in `@Args`. */
export const WrittenType: Annotation = { annotationName: 'Args' }

export interface ParameterInfo {
  readonly index: number
  readonly name: string | undefined
  /** The type listed in `@Args`, or else the one that the compiler emitted, if any. */
  readonly type: unknown
  readonly annotations: Annotations
}

export interface MethodInfo {
  readonly key: string | symbol
  readonly annotations: Annotations
  readonly parameters: readonly ParameterInfo[]
  readonly returnType: unknown
}

export interface PropertyInfo {
  readonly key: string | symbol
  readonly annotations: Annotations
  readonly type: unknown
}

export const annotationsOf = cachedByClass(
  (type) => new Annotations(layersOf(type).map(({ record }) => record.annotations)),
)

/** Those written on `type` itself. */
export function ownAnnotationsOf(type: Class): Annotations {
  return new Annotations(ownRecordsOf(type).map(({ annotations }) => annotations))
}

function ownRecordsOf(type: Class): ClassRecord[] {
  return layersOf(type).flatMap((layer) => (layer.type === type ? [layer.record] : []))
}

/** The parameters of the nearest declared constructor. Those from index `required` on have defaults. */
export function constructorParametersOf(type: Class): { parameters: ParameterInfo[]; required: number } {
  const described: Bag[][] = []
  for (let current = type; typeof current === 'function'; current = Object.getPrototypeOf(current) as Class) {
    described.push(...ownRecordsOf(current).map((record) => record.constructorParameters))
    const isPlainFunction = current === type && type.length > 0
    const names = constructorNames(current) ?? (isPlainFunction ? parameterNames(type) : undefined)
    if (names === undefined) continue
    const types = Reflect.getOwnMetadata('design:paramtypes', current) as unknown[] | undefined
    const parameters = described.find((each) => each.length > 0) ?? []
    return { parameters: describeParameters([{ parameters, names }], types), required: current.length }
  }
  return { parameters: [], required: 0 }
}

/** The decorated methods of `type`, inherited ones included. */
export const methodsOf = cachedByClass(readMethods)

function readMethods(type: Class): readonly MethodInfo[] {
  return [...membersOf(type, 'method')].map(([key, records]) => ({
    key,
    annotations: new Annotations(records.map(({ annotations }) => annotations)),
    parameters: describeParameters(
      records.map(({ parameters, original }) => ({ parameters, names: parameterNames(original) })),
      emitted('design:paramtypes', type, key) as unknown[] | undefined,
    ),
    returnType: emitted('design:returntype', type, key),
  }))
}

/** The decorated properties of `type`, those of base classes first. */
export function propertiesOf(type: Class): PropertyInfo[] {
  return [...membersOf(type, 'property')].map(([key, records]) => ({
    key,
    annotations: new Annotations(records.map(({ annotations }) => annotations)),
    type: emitted('design:type', type, key),
  }))
}

/** The emitted type of a property, which is there before any of its decorators runs. */
export function emittedTypeAt({ owner, key }: Site): unknown {
  return typeof owner === 'function' && key !== undefined
    ? emitted('design:type', owner as Class, key)
    : undefined
}

/** True when a parameter of the constructor of `type`, or of a base class, has one of `annotations`. */
export function constructorHas(type: Class, annotations: readonly Annotation[]): boolean {
  return layersOf(type).some(({ record }) =>
    record.constructorParameters.some((bag) => annotations.some((each) => bag.has(each))),
  )
}

function emitted(name: string, type: Class, key: string | symbol): unknown {
  return Reflect.getMetadata(name, type.prototype as object, key)
}

/** Each member's records, nearest class first. */
function membersOf(type: Class, kind: MemberRecord['kind']): Map<string | symbol, MemberRecord[]> {
  const members = new Map<string | symbol, MemberRecord[]>()
  for (const { record } of layersOf(type).toReversed()) {
    for (const [key, member] of record.members) {
      if (member.kind === kind) members.set(key, [member, ...(members.get(key) ?? [])])
    }
  }
  return members
}

interface Declaration {
  readonly parameters: readonly (Bag | undefined)[]
  readonly names: readonly (string | undefined)[]
}

export function describeParameters(
  declarations: readonly Declaration[],
  types: readonly unknown[] = [],
): ParameterInfo[] {
  const { names = [], parameters = [] } = declarations[0] ?? {}
  const length = Math.max(types.length, names.length, parameters.length)
  return Array.from({ length }, (_, index) => {
    // An override that decorates a parameter replaces what the base class said of it.
    const declaration = declarations.find((each) => each.parameters[index] !== undefined)
    const annotations = new Annotations([declaration?.parameters[index] ?? new Map()])
    const name = (declaration?.names ?? names)[index]
    return { index, name, type: annotations.get(WrittenType) ?? types[index], annotations }
  })
}
