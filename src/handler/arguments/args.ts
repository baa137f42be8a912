import type { Infer, TypeRef } from '../../binding/value-type.js'
import { decorate, defineAnnotation, isAnnotation } from '../../metadata/annotation.js'
import type { AnyMethod, Fits, OnParameter } from '../../metadata/decorator-types.js'
import { WrittenType } from '../../metadata/reflection.js'
import { toArray, type Class, type OneOrMany } from '../../support/values.js'

type Entry = OneOrMany<OnParameter<unknown> | TypeRef>

type Gives<E> = E extends readonly (infer Each)[]
  ? Gives<Each>
  : E extends { readonly '~supplies'?: [infer T] }
    ? '~supplies' extends keyof E
      ? T
      : Infer<E>
    : Infer<E>

type Checked<Entries extends readonly unknown[], M> = M extends (...args: infer Declared) => unknown
  ? Fits<{ -readonly [I in keyof Entries]: Gives<Entries[I]> }, Declared>
  : M extends abstract new (...args: infer Declared) => unknown
    ? Fits<{ -readonly [I in keyof Entries]: Gives<Entries[I]> }, Declared>
    : never

/** Decorates a method or a class whose parameters fit `Entries`. */
export interface OnMethodTaking<Entries extends readonly unknown[]> {
  <C extends Class>(type: C & Checked<Entries, C>, context?: ClassDecoratorContext): void
  <M extends AnyMethod>(method: M & Checked<Entries, M>, context: ClassMethodDecoratorContext): void
  <M>(
    prototype: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<M> & Checked<Entries, M>,
  ): void
}

/**
 * Describes a method's parameters in order, for standard decorators, which can't sit on a parameter.
 * On a class, it describes the constructor's.
 * Each entry is a parameter decorator, a type, or an array of those.
 * `@Args(PathVariable('id', int), RequestParam('q', String), HttpHeaders)`
 */
export const Args: <const Entries extends readonly Entry[]>(...entries: Entries) => OnMethodTaking<Entries> =
  defineAnnotation<typeof Args, readonly unknown[]>({
    name: 'Args',
    on: ['method', 'class'],
    isAlwaysCalled: true,
    attributes: (...entries: unknown[]) => entries,
    apply(site, entries) {
      entries.forEach((entry, index) => {
        for (const each of toArray(entry).toReversed()) {
          if (isAnnotation(each)) decorate(site.parameter(index), each)
          else site.parameter(index).record(WrittenType, each)
        }
      })
    },
  })
