import { methodsOf } from '../metadata/reflection.js'
import type { Annotation } from '../metadata/decorator-types.js'
import { Problem } from '../support/problem.js'
import { andThen, classOf, getOrCreate, type Class, type MaybePromise } from '../support/values.js'
import { PostConstruct, PreDestroy } from './decorators.js'
import type { Definition, Members } from './definition.js'

type Key = string | symbol
export type Callback = () => unknown

const keys = new WeakMap<Class, { readonly init: Key[]; readonly destroy: Key[] }>()

/** The `@PostConstruct` and `@PreDestroy` methods of a class. Base classes start first and stop last. */
export function callbackKeysOf(type: Class): { readonly init: Key[]; readonly destroy: Key[] } {
  const having = (annotation: Annotation): Key[] =>
    methodsOf(type).flatMap(({ key, annotations }) => (annotations.has(annotation) ? [key] : []))
  return getOrCreate(keys, type, () => ({
    init: having(PostConstruct),
    destroy: having(PreDestroy).reverse(),
  }))
}

export function callbacksOf(
  definition: Definition,
  made: unknown,
): { init: Callback[]; destroy: Callback[] } {
  if (definition.isReady || Object(made) !== made) return { init: [], destroy: [] }
  const bean = made as Members
  const { factory } = definition
  const { init, destroy } = callbackKeysOf(classOf(bean))
  const inferred = factory && ['close', 'shutdown'].find((key) => typeof bean[key] === 'function')

  function bind(decorated: readonly Key[], named: string | undefined): Callback[] {
    if (named && typeof bean[named] !== 'function') {
      const fix = 'Correct initMethod or destroyMethod.'
      throw new Problem('SPRING_BAD_ATTRIBUTE', `the bean has no method "${named}".`, fix, definition.label)
    }
    return [...new Set(named ? [...decorated, named] : decorated)].map((key) => () => bean[key]?.())
  }

  return { init: bind(init, factory?.initMethod), destroy: bind(destroy, factory?.destroyMethod ?? inferred) }
}

/** One after the other, and synchronously for as long as they are. */
export function inTurn(steps: readonly Callback[]): MaybePromise<unknown> {
  return steps.reduce<MaybePromise<unknown>>((before, step) => andThen(before, () => step()), undefined)
}

/** Empties `callbacks` from its end. One that fails doesn't stop the rest. */
export async function destroyAll(callbacks: Callback[], onError: (error: unknown) => void): Promise<void> {
  for (let callback = callbacks.pop(); callback; callback = callbacks.pop()) {
    try {
      await callback()
    } catch (error) {
      onError(error)
    }
  }
}
