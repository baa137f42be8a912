import { inspect } from 'node:util'
import type { Setup } from '../../handler/setup.js'
import { PathPattern } from '../../mapping/pattern.js'
import { Problem } from '../../support/problem.js'
import { is, OPTION, shapeProblems, type Shape } from '../../support/shape.js'
import { isPlainObject, toArray, type OneOrMany } from '../../support/values.js'
import type { Paths } from './coverage.js'
import type { HandlerInterceptor, InterceptorEntry, MappedInterceptor } from './interceptor.js'

export interface Registered extends Paths {
  readonly interceptor: HandlerInterceptor
  readonly order: number
}

const METHODS = ['preHandle', 'postHandle', 'afterCompletion'] as const
const MAPPED: Shape = {
  interceptor: is.anything,
  include: is.strings,
  exclude: is.strings,
  order: { expected: 'a whole number', test: Number.isInteger },
}

/** The `interceptors` option, checked and in the order of `preHandle`. */
export function readEntries(entries: readonly InterceptorEntry[], setup: Setup): Registered[] {
  return entries
    .flatMap((entry, index) => setup.report.attempt(`interceptors[${index}]`, () => read(entry, setup)) ?? [])
    .sort((a, b) => a.order - b.order)
}

function read(entry: unknown, setup: Setup): Registered {
  const isMapped = isPlainObject(entry) && Object.keys(MAPPED).some((key) => key in entry)
  const mapped = (isMapped ? entry : { interceptor: entry }) as object as MappedInterceptor
  const [problem] = shapeProblems(mapped, MAPPED, OPTION)
  if (problem) throw problem
  const patterns = (texts: OneOrMany<string> | undefined): PathPattern[] =>
    toArray(texts).map((text) => new PathPattern(setup.resolvePlaceholders(text)))
  const include = patterns(mapped.include)
  return {
    interceptor: interceptorOf(mapped.interceptor, setup),
    include: include.length > 0 ? include : patterns('/**'),
    exclude: patterns(mapped.exclude),
    order: mapped.order ?? 0,
  }
}

function interceptorOf(given: MappedInterceptor['interceptor'], setup: Setup): HandlerInterceptor {
  const isClass = typeof given === 'function' && given.prototype !== undefined
  const instance = (isClass ? setup.context.instanceOf(given) : given) as HandlerInterceptor | undefined
  const methods = METHODS.flatMap((name) => instance?.[name] ?? [])
  if (instance && methods.length > 0 && methods.every((method) => typeof method === 'function'))
    return instance
  throw new Problem(
    'SPRING_NOT_AN_INTERCEPTOR',
    `${inspect(given, { depth: 0 })} is not an interceptor.`,
    'Give a class or an object with a preHandle, postHandle or afterCompletion method.',
  )
}
