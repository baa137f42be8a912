import type { RouteShorthandOptions } from 'fastify'
import { defineAnnotation } from '../metadata/annotation.js'
import type { OnClass, OnMethod } from '../metadata/decorator-types.js'
import { annotationsOf, type MethodInfo } from '../metadata/reflection.js'
import { Problem } from '../support/problem.js'
import { isPlainObject, toArray, type Class } from '../support/values.js'

export type FastifyRouteOptions = Omit<RouteShorthandOptions, 'exposeHeadRoute' | 'prefixTrailingSlash'>

/**
 * Fastify's own options for a method's route, or for all those of a class:
 * `@RouteOptions({ preHandler: requireLogin, bodyLimit: 1024, config: { rateLimit: { max: 5 } } })`
 */
export const RouteOptions = defineAnnotation<
  (options: FastifyRouteOptions) => OnClass & OnMethod,
  FastifyRouteOptions
>({
  name: 'RouteOptions',
  on: ['class', 'method'],
  attributes: (options: FastifyRouteOptions = {}) => options,
})

const HOOKS = /^(on|pre)[A-Z]/
const RESERVED = ['method', 'url', 'path', 'handler', 'exposeHeadRoute', 'prefixTrailingSlash']

/** Hooks add up, from base classes to the method, so that a subclass can't drop a guard by adding a hook. */
export function routeOptionsOf(type: Class, method: MethodInfo): FastifyRouteOptions {
  const merged: Record<string, unknown> = {}
  for (const annotations of [annotationsOf(type), method.annotations]) {
    for (const [key, value] of annotations.inherited(RouteOptions).flatMap(Object.entries) as [
      string,
      unknown,
    ][]) {
      if (RESERVED.includes(key)) {
        throw new Problem(
          'SPRING_BAD_ATTRIBUTE',
          `@RouteOptions can't set "${key}".`,
          'Remove it: the mapping decides that.',
        )
      }
      const earlier = merged[key]
      if (HOOKS.test(key)) merged[key] = [...toArray(earlier), ...toArray(value)]
      else merged[key] = isPlainObject(earlier) && isPlainObject(value) ? { ...earlier, ...value } : value
    }
  }
  return merged
}
