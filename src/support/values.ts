/** Any class, abstract ones included. */
export type Class<T = unknown> = abstract new (...args: never[]) => T

export type MaybePromise<T> = T | Promise<T>

export type OneOrMany<T> = T | readonly T[]

export function toArray<T>(value: OneOrMany<T> | undefined): readonly T[] {
  if (value === undefined) return []
  return Array.isArray(value) ? (value as readonly T[]) : [value as T]
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function'
  )
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/** Read from the prototype, since data may have a `constructor` key of its own. */
export function classOf(value: NonNullable<unknown>): Class {
  return (Object.getPrototypeOf(value) as { constructor?: Class } | null)?.constructor ?? Object
}

export function isSubclass(type: unknown, base: Class): boolean {
  return type === base || (typeof type === 'function' && type.prototype instanceof base)
}

/** Continues at once when `value` is ready, so that synchronous work costs no promise. */
export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return value instanceof Promise ? value.then(next) : next(value)
}

export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => NoInfer<V>,
): V {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = create()))
  return value
}

/** `error` and its causes, outermost first. */
export function causeChain(error: Error): Error[] {
  const chain = [error]
  for (let cause = error.cause; cause instanceof Error && !chain.includes(cause); cause = cause.cause) {
    chain.push(cause)
  }
  return chain
}

export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  const error = new Error('A value that is not an Error was thrown', { cause: thrown })
  // Some Fastify plugins throw plain objects that carry a status.
  const { statusCode, headers } = isPlainObject(thrown) ? thrown : {}
  return statusCode === undefined ? error : Object.assign(error, { statusCode, headers })
}
