import type { Class } from '../../support/values.js'

export type MethodName<C> = {
  [K in keyof C]: C[K] extends (...args: never[]) => unknown ? K : never
}[keyof C] &
  string

/** A method's own parameters. Those that a URL doesn't hold may be `undefined`, or left off the end. */
export type LinkArguments<M> = M extends (...args: infer P) => unknown ? Partial<P> : never

/** A call that `on` has noted. */
export interface MethodCall {
  readonly controller: Class
  readonly methodName: string
  readonly args: readonly unknown[]
}

export type CallRecorder<C> = { readonly [K in MethodName<C>]: (...args: LinkArguments<C[K]>) => MethodCall }

export function recordCalls<C>(controller: Class<C>): CallRecorder<C> {
  return new Proxy({} as CallRecorder<C>, {
    get:
      (_target, key) =>
      (...args: unknown[]): MethodCall => ({ controller, methodName: String(key), args }),
  })
}
