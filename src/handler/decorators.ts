import { decorate, defineAnnotation } from '../metadata/annotation.js'
import type { Annotation, BareOrCalled, OnClass, OnMethod } from '../metadata/decorator-types.js'
import type { Class, OneOrMany } from '../support/values.js'

type Stereotype = BareOrCalled<OnClass, [name?: string]>

/** Marks a class whose methods handle requests. They return view names, unless they have `@ResponseBody`. */
export const Controller = defineAnnotation<Stereotype, string>({
  name: 'Controller',
  on: ['class'],
  attributes: (name: string = '') => name,
})

/** Writes what a method returns as the body of the response. On a class, it holds for every method. */
export const ResponseBody = defineAnnotation<BareOrCalled<OnClass & OnMethod>>({
  name: 'ResponseBody',
  on: ['class', 'method'],
})

/** `@Controller` and `@ResponseBody` in one. */
export const RestController = defineAnnotation<Stereotype, string>({
  name: 'RestController',
  on: ['class'],
  attributes: (name: string = '') => name,
  apply(site, name) {
    site.record(RestController, name)
    site.record(Controller, name)
    decorate(site, ResponseBody)
  },
})

/** Which controllers an advice is for. Without any of these, it is for all. */
export interface AdviceAttributes {
  /** These classes and their subclasses. */
  readonly assignableTypes?: OneOrMany<Class>
  /** Classes with one of these decorators. */
  readonly annotations?: OneOrMany<Annotation>
}

type AdviceDecorator = BareOrCalled<OnClass, [selectors?: AdviceAttributes]>

/** Marks a class whose `@ExceptionHandler` methods serve many controllers. List it in `controllers`. */
export const ControllerAdvice = defineAnnotation<AdviceDecorator, AdviceAttributes>({
  name: 'ControllerAdvice',
  on: ['class'],
  attributes: (selectors: AdviceAttributes = {}) => selectors,
})

/** `@ControllerAdvice` and `@ResponseBody` in one. */
export const RestControllerAdvice = defineAnnotation<AdviceDecorator, AdviceAttributes>({
  name: 'RestControllerAdvice',
  on: ['class'],
  attributes: (selectors: AdviceAttributes = {}) => selectors,
  apply(site, selectors) {
    site.record(ControllerAdvice, selectors)
    decorate(site, ResponseBody)
  },
})

export interface ResponseStatusAttributes {
  readonly code?: number
  /** Another name for `code`. */
  readonly value?: number
  /** With a reason, the standard error body replaces what the method returns. */
  readonly reason?: string
}

/** The status of a method, of a controller's methods, or of an error class: `@ResponseStatus(HttpStatus.CREATED)`. */
export const ResponseStatus = defineAnnotation<
  BareOrCalled<OnClass & OnMethod, [status?: number | ResponseStatusAttributes]>,
  ResponseStatusAttributes & { readonly code: number }
>({
  name: 'ResponseStatus',
  on: ['class', 'method'],
  attributes: (status: number | ResponseStatusAttributes = {}) =>
    typeof status === 'object' ? { ...status, code: status.code ?? status.value ?? 500 } : { code: status },
})
