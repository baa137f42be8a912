import { ConversionService } from '../binding/conversion.js'
import { interpolate } from '../binding/validation/messages.js'
import { Negotiator } from '../messages/negotiation.js'
import { jsonConverter } from '../messages/json-converter.js'
import { bytesConverter, textConverter } from '../messages/plain-converters.js'
import { DEFAULT_LIMITS, type Limits } from '../support/limits.js'
import { httpEntities, requestBodies } from './arguments/body.js'
import { cookieValues, requestHeaders } from './arguments/headers.js'
import { requestParams, undecoratedParams } from './arguments/params.js'
import { matrixVariables, pathVariables } from './arguments/path.js'
import { requestAttributes, requestObjects } from './arguments/request.js'
import { setLimits } from './limits.js'
import { bodies, entities, headersOnly, problems } from './responses/handlers.js'
import type { Setup } from './setup.js'

interface Options {
  readonly limits?: Partial<Limits>
}

/** A registration with only the core's resolvers and converters. Features add theirs. */
export function createSetup(
  base: Pick<Setup, 'scope' | 'report' | 'context' | 'controllers' | 'advice' | 'defer'>,
  options: Options,
): Setup {
  const given = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined)
  const limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) }
  setLimits(base.scope, limits)
  const converters = [bytesConverter, textConverter, jsonConverter]
  return {
    ...base,
    limits,
    conversion: new ConversionService(limits),
    converters,
    negotiator: new Negotiator(converters),
    argumentResolvers: [
      requestParams,
      pathVariables,
      matrixVariables,
      httpEntities,
      requestBodies,
      requestHeaders,
      cookieValues,
      requestAttributes,
      requestObjects,
    ],
    fallbackResolvers: [undecoratedParams],
    argumentWrappers: [],
    argumentsChecks: [],
    constraintMessages: { interpolate: (template, context) => interpolate(template, context) },
    returnValueHandlers: [entities, problems, headersOnly],
    stages: [],
    fallbackHandlers: [bodies],
    resolvePlaceholders: (text) => base.context.environment.resolveRequiredPlaceholders(text),
  }
}
