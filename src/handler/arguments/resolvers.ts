import type { ArgumentResolver } from '../setup.js'
import { httpEntities, requestBodies } from './body.js'
import { cookieValues, requestHeaders } from './headers.js'
import { requestParams, undecoratedParams } from './params.js'
import { matrixVariables, pathVariables } from './path.js'
import { requestAttributes, requestObjects } from './request.js'

/** In the order that they are asked. `others` go before those that take whatever is left. */
export function argumentResolvers(others: readonly ArgumentResolver[]): ArgumentResolver[] {
  return [
    requestParams,
    pathVariables,
    matrixVariables,
    httpEntities,
    requestBodies,
    requestHeaders,
    cookieValues,
    requestAttributes,
    requestObjects,
    ...others,
    undecoratedParams,
  ]
}
