import { RequestMapping, RestController, RouteOptions } from '../../index.js'
import type { MappingAttributes } from '../../src/mapping/decorators.js'
import type { FastifyRouteOptions } from '../../src/handler/route-options.js'

/** A controller with one mapping, a GET unless it says otherwise, that answers with `text`. */
export function answering(
  text: string,
  mapping: string | MappingAttributes,
  options: FastifyRouteOptions = {},
): object {
  @RestController
  class Answering {
    @RequestMapping({ method: 'GET', ...(typeof mapping === 'string' ? { path: mapping } : mapping) })
    @RouteOptions(options)
    answer() {
      return text
    }
  }
  return Answering
}
