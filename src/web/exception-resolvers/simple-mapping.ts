import type { FastifyReply, FastifyRequest } from 'fastify'
import type { HandlerMethod } from '../../handler/handler-method.js'
import { Problem } from '../../support/problem.js'
import { is, OPTION, shapeProblems, type Shape } from '../../support/shape.js'
import { classOf, isSubclass, type Class } from '../../support/values.js'
import { ModelAndView } from '../views/model-and-view.js'
import type { HandlerExceptionResolver } from './resolver.js'

type Key = string | Class<Error>

export interface SimpleMappingSettings {
  /** View names, by error class or by a part of its name. The nearest class wins, and then the longest name. */
  readonly exceptionMappings?: Readonly<Record<string, string>> | ReadonlyMap<Key, string>
  /** These very classes are declined. Their subclasses are not. */
  readonly excludedExceptions?: readonly Class<Error>[]
  readonly defaultErrorView?: string
  /** Statuses by view name. */
  readonly statusCodes?: Readonly<Record<string, number>>
  /** Without it the status stays as it was, usually 200. */
  readonly defaultStatusCode?: number
  /** The error's name in the model: `exception`, or `null` to leave it out. */
  readonly exceptionAttribute?: string | null
  /** Limits it to the errors of these controllers. */
  readonly mappedHandlerClasses?: readonly Class[]
  readonly order?: number
}

const isStatus = (value: unknown): boolean =>
  Number.isInteger(value) && Number(value) >= 100 && Number(value) <= 599
const SETTINGS: Shape = {
  exceptionMappings: is.object,
  excludedExceptions: is.array,
  defaultErrorView: is.string,
  statusCodes: {
    expected: 'statuses by view name',
    test: (value) => Object.values(value ?? [0]).every(isStatus),
  },
  defaultStatusCode: { expected: 'a status from 100 to 599', test: isStatus },
  exceptionAttribute: {
    expected: 'a string or null',
    test: (value) => value === null || typeof value === 'string',
  },
  mappedHandlerClasses: is.array,
  order: { expected: 'a whole number', test: Number.isInteger },
}

/**
 * Shows a view for each kind of error.
 * @example new SimpleMappingExceptionResolver({ exceptionMappings: { PetGone: 'gone' }, statusCodes: { gone: 410 } })
 */
export class SimpleMappingExceptionResolver implements HandlerExceptionResolver {
  readonly order: number | undefined
  readonly #settings: SimpleMappingSettings
  /** The most exact first. */
  readonly #mappings: readonly (readonly [Key, string])[]

  constructor(settings: SimpleMappingSettings = {}) {
    const [problem] = shapeProblems(settings, SETTINGS, OPTION)
    if (problem) throw problem
    const { exceptionMappings = {} } = settings
    const mappings = (
      exceptionMappings instanceof Map ? [...exceptionMappings] : Object.entries(exceptionMappings)
    ) as [Key, string][]
    for (const [key, view] of mappings) checkMapping(key, view)
    const exactness = (key: Key): number => (typeof key === 'string' ? key.length : Number.MAX_SAFE_INTEGER)
    this.#mappings = mappings.sort(([a], [b]) => exactness(b) - exactness(a))
    this.#settings = settings
    this.order = settings.order
  }

  resolveException(
    _request: FastifyRequest,
    reply: FastifyReply,
    handler: HandlerMethod | undefined,
    error: Error,
  ): ModelAndView | undefined {
    const { excludedExceptions, mappedHandlerClasses, statusCodes = {}, ...settings } = this.#settings
    if (mappedHandlerClasses?.every((type) => !(handler?.bean instanceof type))) return undefined
    if (excludedExceptions?.includes(classOf(error) as Class<Error>)) return undefined
    const view = this.#viewFor(classOf(error)) ?? settings.defaultErrorView
    if (view === undefined) return undefined
    const status = Object.hasOwn(statusCodes, view) ? statusCodes[view] : settings.defaultStatusCode
    if (status !== undefined) reply.code(status)
    const { exceptionAttribute = 'exception' } = settings
    return new ModelAndView(view, exceptionAttribute === null ? {} : { [exceptionAttribute]: error })
  }

  #viewFor(type: Class): string | undefined {
    if (!isSubclass(type, Error)) return undefined
    const found = this.#mappings.find(([key]) =>
      typeof key === 'string' ? type.name.includes(key) : key === type,
    )
    return found?.[1] ?? this.#viewFor(Object.getPrototypeOf(type) as Class)
  }
}

function checkMapping(key: Key, view: unknown): void {
  if (typeof view === 'string' && (typeof key === 'string' ? !key.includes('.') : isSubclass(key, Error)))
    return
  throw new Problem(
    'SPRING_BAD_OPTION',
    `the exception mapping of ${typeof key === 'function' ? key.name : key} can never apply.`,
    "Map an error class, or its name without a package, to a view name: { PetGone: 'gone', Error: 'oops' }",
  )
}
