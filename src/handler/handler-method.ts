import type { Type } from '../binding/value-type.js'
import type { MediaExpression } from '../mapping/media-expression.js'
import type { PathPattern } from '../mapping/pattern.js'
import type { Annotation } from '../metadata/decorator-types.js'
import {
  annotationsOf,
  type Annotations,
  type MethodInfo,
  type ParameterInfo,
} from '../metadata/reflection.js'
import { classOf, type Class } from '../support/values.js'

/** A method of a controller or of an advice. */
export interface HandlerMethod {
  readonly bean: object
  readonly beanType: Class
  readonly methodName: string
  readonly methodParameters: readonly MethodParameter[]
  getMethodAnnotation<T>(annotation: Annotation<T>): T | undefined
  hasMethodAnnotation(annotation: Annotation): boolean
  /** The annotation on the method, or else on its class. */
  findAnnotation<T>(annotation: Annotation<T>): T | undefined
}

/** A parameter of a `HandlerMethod`. */
export interface MethodParameter {
  readonly method: HandlerMethod
  readonly parameterIndex: number
  /** As in the function's source. `undefined` when it is destructured. */
  readonly parameterName: string | undefined
  /** The type listed in `@Args`, or else the class that the compiler emitted, if any. */
  readonly parameterType: unknown
  getParameterAnnotation<T>(annotation: Annotation<T>): T | undefined
  hasParameterAnnotation(annotation: Annotation): boolean
}

/** What a method's arguments need of its route. Resolvers fill this in at start-up. */
export interface Needs {
  body: boolean
  /** False when `@RequestBody` allows an absent body. */
  bodyRequired: boolean
  /** True when it reads parameters or files, so that a multipart body has to be parsed. */
  fields: boolean
  /** True when it takes the body as a stream, which nothing else may then read. */
  stream: boolean
}

/** What a mapping tells the method that it leads to. */
export interface MethodContext {
  /** Absent for a method that is not mapped itself, such as an exception handler. */
  readonly patterns?: readonly PathPattern[]
  readonly produces: readonly MediaExpression[]
  /** True when the route has a Fastify response schema, which then writes its JSON. */
  readonly hasResponseSchema?: boolean
}

export class Method implements HandlerMethod {
  readonly beanType: Class
  readonly methodName: string
  readonly methodParameters: readonly Parameter[]
  readonly needs: Needs = { body: false, bodyRequired: true, fields: false, stream: false }

  constructor(
    readonly bean: object,
    readonly info: MethodInfo,
    readonly context: MethodContext = { produces: [] },
  ) {
    this.beanType = classOf(bean)
    this.methodName = String(info.key)
    this.methodParameters = info.parameters.map((parameter) => new Parameter(this, parameter))
  }

  getMethodAnnotation<T>(annotation: Annotation<T>): T | undefined {
    return this.info.annotations.get(annotation)
  }

  hasMethodAnnotation(annotation: Annotation): boolean {
    return this.info.annotations.has(annotation)
  }

  findAnnotation<T>(annotation: Annotation<T>): T | undefined {
    return this.getMethodAnnotation(annotation) ?? annotationsOf(this.beanType).get(annotation)
  }

  toString(): string {
    return describeMethod(this.beanType, this.info)
  }
}

export function describeMethod(type: Class, { key }: MethodInfo): string {
  return `${type.name}.${String(key)}()`
}

export class Parameter implements MethodParameter {
  readonly parameterIndex: number
  readonly parameterName: string | undefined
  readonly parameterType: unknown
  readonly annotations: Annotations
  /** The type that its resolver reads it as, once that is known. */
  resolvedType: Type | undefined
  /** Set when it is bound like a form object. Its getter then leaves a result in `exchange.bindingResult`. */
  modelName: string | undefined

  constructor(
    readonly method: Method,
    { index, name, type, annotations }: ParameterInfo,
  ) {
    this.parameterIndex = index
    this.parameterName = name
    this.parameterType = type
    this.annotations = annotations
  }

  getParameterAnnotation<T>(annotation: Annotation<T>): T | undefined {
    return this.annotations.get(annotation)
  }

  hasParameterAnnotation(annotation: Annotation): boolean {
    return this.annotations.has(annotation)
  }

  /** For use in mid-sentence: `parameter 2, "ids",`. */
  toString(): string {
    const position = `parameter ${this.parameterIndex + 1}`
    return this.parameterName === undefined ? position : `${position}, "${this.parameterName}",`
  }
}
