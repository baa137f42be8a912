import type { RequestMethod } from '../http/request-method.js'
import { defineAnnotation } from '../metadata/annotation.js'
import type { BareOrCalled, OnClass, OnMethod } from '../metadata/decorator-types.js'
import { isPlainObject, type OneOrMany } from '../support/values.js'

export interface MappingAttributes {
  readonly name?: string
  readonly path?: OneOrMany<string>
  /** Another name for `path`. */
  readonly value?: OneOrMany<string>
  /** None means all. */
  readonly method?: OneOrMany<RequestMethod>
  /** Each of `a`, `!a`, `a=b` and `a!=b` must hold for the query or the form. */
  readonly params?: OneOrMany<string>
  readonly headers?: OneOrMany<string>
  readonly consumes?: OneOrMany<string>
  readonly produces?: OneOrMany<string>
  /** `'1.2'`, or `'1.2+'` to take later versions too. Needs the `apiVersion` option. */
  readonly version?: string
}

function toAttributes(given: OneOrMany<string> | MappingAttributes = {}): MappingAttributes {
  return isPlainObject(given) ? given : { path: given as OneOrMany<string> }
}

/**
 * Maps requests to a method. On a class, it holds what the class's methods share.
 * `@RequestMapping({ path: '/pets/{id}', method: ['PUT', 'PATCH'], consumes: 'application/json' })`
 */
export const RequestMapping = defineAnnotation<
  BareOrCalled<OnClass & OnMethod, [mapping?: OneOrMany<string> | MappingAttributes]>,
  MappingAttributes
>({ name: 'RequestMapping', on: ['class', 'method'], attributes: toAttributes })

type MethodMapping = BareOrCalled<OnMethod, [mapping?: OneOrMany<string> | Omit<MappingAttributes, 'method'>]>

function shortcut(name: string, method: RequestMethod): MethodMapping {
  return defineAnnotation<MethodMapping, MappingAttributes>({
    name,
    on: ['method'],
    attributes: toAttributes,
    apply: (site, attributes) => site.record(RequestMapping, { ...attributes, method }),
  })
}

/** Maps GET requests, and HEAD with them: `@GetMapping('/pets/{id}')`. */
export const GetMapping = shortcut('GetMapping', 'GET')
/** Maps POST requests: `@PostMapping({ path: '/pets', consumes: 'application/json' })`. */
export const PostMapping = shortcut('PostMapping', 'POST')
/** Maps PUT requests: `@PutMapping('/pets/{id}')`. */
export const PutMapping = shortcut('PutMapping', 'PUT')
/** Maps PATCH requests: `@PatchMapping('/pets/{id}')`. */
export const PatchMapping = shortcut('PatchMapping', 'PATCH')
/** Maps DELETE requests: `@DeleteMapping('/pets/{id}')`. */
export const DeleteMapping = shortcut('DeleteMapping', 'DELETE')
