import { Controller } from '../../handler/decorators.js'
import type { AnyMethod, OnMethod } from '../../metadata/decorator-types.js'

/** A controller of one method, so that interceptors, CORS and routing treat it like any other. */
export function generatedController(name: string, handle: AnyMethod, decorators: readonly object[]): object {
  const type = Object.defineProperty(class {}, 'name', { value: name })
  const descriptor = { value: handle }
  Object.defineProperty(type.prototype, 'handle', descriptor)
  for (const decorator of decorators) (decorator as OnMethod)(type.prototype, 'handle', descriptor)
  Controller(type)
  return new type()
}
